import type { Metadata } from 'next';
import { ClientPicker } from '@/components/accounts/client-picker';
import { SubmitForm } from '@/components/issue-files/submit-form';
import { choiceKey } from '@/components/mappings/choice-key';
import { signedInPage } from '@/components/page/signed-in-page';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { PageHeader } from '@/components/ui/page-header';
import { maySomewhere } from '@/lib/access/authorize';
import { findClient } from '@/lib/clients/find-client';
import { accountChoices } from '@/lib/clients/account-choices';
import { clientChoices } from '@/lib/clients/list-clients';
import { draftIfHeld } from '@/lib/drafts/get-draft';
import { uploadNeeds } from '@/lib/formats/issue-file/mapping';
import { lastUsedMapping, mappingChoices } from '@/lib/mappings/mapping-choices';

export const metadata: Metadata = { title: 'Submit an issued check file' };

export default signedInPage(async ({ actor, search }) => {
  const accounts = await accountChoices(actor, 'upload');
  const forBank = actor.clientId === null;
  const client = forBank && !search.clientId ? null : await findClient(actor, search.clientId);

  return (
    <>
      <PageHeader
        title="Submit an issued check file"
        description="Drop in the file just as it is. You will see what it would do before anything is loaded."
        actions={forBank && <ClientPicker clients={await clientChoices(actor)} clientId={client?.id} />}
      />
      {client ? (
        <SubmitForm
          key={client.id}
          clientId={forBank ? client.id : undefined}
          accounts={accounts.filter(({ clientId }) => clientId === client.id)}
          formats={(await mappingChoices(client.id)).map(({ choice, name, mapping }) => ({
            choice,
            name,
            needs: uploadNeeds(mapping),
          }))}
          initialFormat={search.mapping ?? choiceKey((await lastUsedMapping(client.id)) ?? {})}
          initialDraft={await draftIfHeld(actor, search.draft)}
          mayAddMappings={maySomewhere(actor, 'keep_mappings')}
        />
      ) : (
        <Card>
          <EmptyState kind="nothing-yet" title="Choose the client whose file this is">
            The log will show that the bank submitted it for them.
          </EmptyState>
        </Card>
      )}
    </>
  );
});
