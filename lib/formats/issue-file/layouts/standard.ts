import { defineLayout } from './layout';

export const STANDARD_LAYOUT = defineLayout({
  id: 'standard-csv',
  name: 'Standard CSV',
  description:
    'Columns named account, check_number, amount and issue_date, and optionally payee, notes and type, in any order. Text or a workbook.',
  mapping: {
    fileType: 'delimited',
    hasHeader: true,
    fields: {
      account: { header: 'account' },
      serial: { header: 'check_number' },
      amount: { header: 'amount' },
      issueDate: { header: 'issue_date' },
      payee: { header: 'payee', optional: true },
      notes: { header: 'notes', optional: true },
      type: { header: 'type', optional: true },
    },
    typeCodes: {
      issue: ['', 'I', 'Issue', 'Issued'],
      void: ['V', 'Void', 'Voided'],
      stop: ['S', 'Stop', 'Stopped', 'Stop payment'],
    },
  },
});
