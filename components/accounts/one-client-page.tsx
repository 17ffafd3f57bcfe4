import type { ReactNode } from 'react';
import type { Search } from '@/components/page/signed-in-page';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { PageHeader } from '@/components/ui/page-header';
import type { Actor } from '@/lib/access/actor';
import { accountChoices } from '@/lib/clients/account-choices';
import { clientChoices } from '@/lib/clients/list-clients';
import { AccountOptions } from './account-options';
import { ClientPicker } from './client-picker';

/** A page of files made for one client, whom the bank's staff choose first. */
export async function oneClientPage(
  actor: Actor,
  search: Search,
  heading: { title: string; description: string },
  body: (clientId: string, accountOptions: ReactNode) => Promise<ReactNode>,
): Promise<ReactNode> {
  const clientId = actor.clientId ?? search.clientId;
  const accounts = (await accountChoices(actor, 'run_reports')).filter(
    (account) => account.clientId === clientId,
  );
  return (
    <>
      <PageHeader
        {...heading}
        actions={
          actor.clientId === null && <ClientPicker clients={await clientChoices(actor)} clientId={clientId} />
        }
      />
      {clientId === undefined ? (
        <Card>
          <EmptyState kind="nothing-yet" title="Choose a client">
            A file holds the accounts of one client.
          </EmptyState>
        </Card>
      ) : (
        await body(clientId, <AccountOptions accounts={accounts} blank="All accounts" />)
      )}
    </>
  );
}
