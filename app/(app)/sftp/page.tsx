import type { Metadata } from 'next';
import { ClientPicker } from '@/components/accounts/client-picker';
import { signedInPage } from '@/components/page/signed-in-page';
import { mailboxCards } from '@/components/sftp/mailbox-cards';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { PageHeader } from '@/components/ui/page-header';
import { hasDuty, requireDuty } from '@/lib/access/authorize';
import { clientChoices } from '@/lib/clients/list-clients';
import { THE_BANK } from '@/lib/users/vocabulary';

export const metadata: Metadata = { title: 'SFTP' };

export default signedInPage(async ({ actor, search }) => {
  requireDuty(actor, 'view_client_access');
  const banksOwn = hasDuty(actor, 'view_bank_access') ? [{ id: THE_BANK, name: 'The bank itself' }] : [];
  const side = search.clientId ?? actor.clientId ?? banksOwn[0]?.id;
  return (
    <>
      <PageHeader
        title="SFTP"
        description="A program drops its files into a folder, and fetches their results and its scheduled files."
        actions={
          actor.clientId === null && (
            <ClientPicker clients={[...banksOwn, ...(await clientChoices(actor))]} clientId={side} />
          )
        }
      />
      {side === undefined ? (
        <Card>
          <EmptyState kind="nothing-yet" title="Choose a client">
            Each has a mailbox of its own.
          </EmptyState>
        </Card>
      ) : (
        await mailboxCards(actor, side, search)
      )}
    </>
  );
});
