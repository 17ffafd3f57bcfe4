import type { ReactNode } from 'react';
import { describeAccount } from '@/lib/clients/account-label';
import type { AccountChoice } from '@/lib/clients/account-choices';

interface AccountOptionsProps {
  accounts: readonly AccountChoice[];
  /** Filters use the ID, which keeps account numbers out of the address bar. */
  value?: 'id' | 'number';
  blank?: string;
}

/** The options of an account `Select`, under their clients' names where there is more than one client. */
export function AccountOptions({ accounts, value = 'id', blank }: AccountOptionsProps): ReactNode {
  const clients = new Map<string, { name: string; options: ReactNode[] }>();
  for (const account of accounts) {
    const client = clients.get(account.clientId) ?? { name: account.clientName, options: [] };
    clients.set(account.clientId, client);
    client.options.push(
      <option key={account.id} value={account[value]}>
        {describeAccount(account) + (account.closed ? ' (closed)' : '')}
      </option>,
    );
  }

  return (
    <>
      {blank !== undefined && <option value="">{blank}</option>}
      {[...clients].map(([clientId, { name, options }]) =>
        clients.size === 1 ? (
          options
        ) : (
          <optgroup key={clientId} label={name}>
            {options}
          </optgroup>
        ),
      )}
    </>
  );
}
