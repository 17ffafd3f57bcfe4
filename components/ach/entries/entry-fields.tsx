import type { ReactNode } from 'react';
import { AccountName } from '@/components/accounts/account-name';
import { Amount } from '@/components/ui/amount';
import { DateText } from '@/components/ui/date-text';
import { DescriptionList } from '@/components/ui/description-list';
import { DIRECTION_LABELS } from '@/lib/ach/entries/entry-status';
import type { AchEntryDetail } from '@/lib/ach/entries/entry-view';
import { SEC_CODE_LABELS } from '@/lib/ach/rules/vocabulary';
import { readDate } from '@/lib/formats/nacha/dates';
import { codeWithLabel } from './code-labels';

/** Originators put anything in this field. What is not a date is shown as written. */
function effectiveDateOf({ effectiveDate, postedDate }: AchEntryDetail): ReactNode {
  const date = readDate(effectiveDate ?? '', postedDate);
  return date ? <DateText date={date} /> : effectiveDate;
}

export function EntryFields({ entry }: { entry: AchEntryDetail }): ReactNode {
  const items = [
    { label: 'Account', value: <AccountName of={entry} /> },
    {
      label: DIRECTION_LABELS[entry.direction],
      value: <Amount cents={entry.amountCents} className="font-semibold" />,
    },
    { label: 'Posted', value: <DateText date={entry.postedDate} /> },
    { label: 'Effective', value: effectiveDateOf(entry) },
    { label: 'Company ID', value: entry.companyId },
    { label: 'SEC code', value: codeWithLabel(SEC_CODE_LABELS, entry.secCode) },
    { label: 'Description', value: entry.description },
    { label: 'Descriptive date', value: entry.descriptiveDate },
    { label: "Originator's note", value: entry.companyDiscretionaryData },
    { label: 'Receiver', value: entry.receiverName },
    entry.serial === null
      ? { label: 'Identification', value: entry.identificationNumber }
      : { label: 'Check number', value: entry.serial },
    { label: 'Payment reference', value: entry.remittance.paymentReference },
    { label: 'Discretionary data', value: entry.discretionaryData },
    { label: 'Transaction code', value: entry.transactionCode },
    { label: 'Trace number', value: entry.traceNumber },
    { label: 'Originating bank', value: entry.originatingBank },
    { label: 'Receiving bank', value: entry.receivingBank },
  ];
  return <DescriptionList items={items.filter(({ value }) => value !== null)} />;
}
