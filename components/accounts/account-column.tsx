import type { Column } from '@/components/data-table/column';
import type { AccountLabel } from '@/lib/clients/account-label';
import { AccountName } from './account-name';
import { ClientName } from './client-name';

export const ACCOUNT_COLUMN: Column<AccountLabel> = {
  id: 'account',
  header: 'Account',
  cell: (row) => (
    <>
      <AccountName of={row} />
      <ClientName of={row} />
    </>
  ),
};
