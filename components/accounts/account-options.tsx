import type { ReactNode } from 'react';
import { describeAccount } from '@/lib/clients/account-label';
import type { AccountView } from '@/lib/clients/list-accounts';

interface AccountOptionsProps {
  accounts: readonly AccountView[];
  /** Filters use the ID, which keeps account numbers out of the address bar. */
  value?: 'id' | 'number';
  blank?: string;
}

/** The options of an account `Select`, under their clients' names where there is more than one client. */
export function AccountOptions({ accounts, value = 'id', blank }: AccountOptionsProps): ReactNode {
  const clients = new Map(accounts.map(({ clientId, clientName }) => [clientId, clientName]));
  const optionsOf = (clientId: string): ReactNode =>
    accounts
      .filter((account) => account.clientId === clientId)
      .map((account) => (
        <option key={account.id} value={account[value]}>
          {describeAccount(account)}
          {account.closedAt && ' (closed)'}
        </option>
      ));

  return (
    <>
      {blank !== undefined && <option value="">{blank}</option>}
      {[...clients].map(([clientId, name]) =>
        clients.size === 1 ? (
          optionsOf(clientId)
        ) : (
          <optgroup key={clientId} label={name}>
            {optionsOf(clientId)}
          </optgroup>
        ),
      )}
    </>
  );
}
