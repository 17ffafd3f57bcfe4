import type { ReactNode } from 'react';
import { choiceKey } from '@/components/mappings/choice-key';
import { Instant } from '@/components/ui/instant';
import { Notice } from '@/components/ui/notice';
import type { Actor } from '@/lib/access/actor';
import { accountChoices } from '@/lib/clients/account-choices';
import type { Onboarding } from '@/lib/clients/onboarding/get-onboarding';
import { draftIfHeld } from '@/lib/drafts/get-draft';
import { uploadNeeds } from '@/lib/formats/issue-file/mapping';
import { mappingChoices } from '@/lib/mappings/mapping-choices';
import { TrialForm } from './trial-form';

interface TrialStepProps {
  actor: Actor;
  clientId: string;
  onboarding: Onboarding;
  draftId: string | undefined;
}

export async function TrialStep({
  actor,
  clientId,
  onboarding,
  draftId,
}: TrialStepProps): Promise<ReactNode> {
  const [accounts, formats, draft] = await Promise.all([
    accountChoices(actor, 'upload'),
    mappingChoices(clientId),
    draftIfHeld(actor, draftId),
  ]);
  return (
    <>
      {onboarding.trialPassedAt ? (
        <Notice tone="success">
          A file passed its trial on <Instant at={onboarding.trialPassedAt} format="date" />. You can try
          another.
        </Notice>
      ) : (
        <p className="text-muted">
          Try one of the client's real files. It is read and checked in full, and nothing is loaded.
        </p>
      )}
      <TrialForm
        clientId={clientId}
        accounts={accounts.filter((account) => account.clientId === clientId)}
        formats={formats.map(({ choice, name, mapping }) => ({ choice, name, needs: uploadNeeds(mapping) }))}
        initialFormat={choiceKey(onboarding.fileFormat ?? {})}
        initialDraft={draft}
      />
    </>
  );
}
