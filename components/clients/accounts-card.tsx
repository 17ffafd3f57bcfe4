import { FileUp } from 'lucide-react';
import type { ReactNode } from 'react';
import { loadList, PAGE_ROWS } from '@/components/page/read-filters';
import { ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import type { Actor } from '@/lib/access/actor';
import { hasDuty } from '@/lib/access/authorize';
import { getBank } from '@/lib/bank/get-bank';
import type { ClientView } from '@/lib/clients/client-view';
import { countAccounts, listAccounts } from '@/lib/clients/list-accounts';
import { AddAccountButton } from './account-dialogs';
import { AccountTable } from './account-table';

interface AccountsCardProps {
  actor: Actor;
  client: ClientView;
  cursor: string | undefined;
  /** An import then leads back to onboarding. */
  inOnboarding?: boolean;
}

export async function AccountsCard({
  actor,
  client,
  cursor,
  inOnboarding = false,
}: AccountsCardProps): Promise<ReactNode> {
  const filter = { clientId: client.id, cursor, limit: PAGE_ROWS };
  const [list, bank] = await Promise.all([
    loadList(actor, { filter }, listAccounts, countAccounts),
    getBank(),
  ]);
  const mayAdd = hasDuty(actor, 'manage_clients') && !client.closedAt;
  return (
    <Card
      flush
      title="Accounts"
      actions={
        mayAdd && (
          <>
            <ButtonLink
              size="sm"
              icon={<FileUp />}
              href={`/clients/import?clientId=${client.id}${inOnboarding ? '&from=onboarding' : ''}`}
            >
              Import
            </ButtonLink>
            <AddAccountButton clientId={client.id} cutoffTime={bank.cutoffTime} />
          </>
        )
      }
    >
      <AccountTable
        {...list}
        empty={
          <EmptyState kind="nothing-yet" title="No accounts yet">
            {mayAdd && 'Add them one by one, or import them from a file.'}
          </EmptyState>
        }
      />
    </Card>
  );
}
