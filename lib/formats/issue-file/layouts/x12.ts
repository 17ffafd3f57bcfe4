import type { EdiFormat } from '@/lib/formats/issue-file/issue-format';
import type { Layout } from './layout';

export const X12_LAYOUT: Layout<EdiFormat> = {
  id: 'x12-828',
  name: 'EDI X12 828',
  description:
    'Debit Authorizations in version 004010, which add, void and delete checks. Each file gets a 997 and an 824.',
  mapping: { fileType: 'x12', transactionSet: '828' },
};
