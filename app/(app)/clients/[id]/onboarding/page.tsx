import type { Metadata } from 'next';
import { redirect } from 'next/navigation';
import { AccountsCard } from '@/components/clients/accounts-card';
import { ApprovalCard } from '@/components/clients/approval-card';
import { AdminStep } from '@/components/clients/onboarding/admin-step';
import { ClientStep } from '@/components/clients/onboarding/client-step';
import { DoneStep } from '@/components/clients/onboarding/done-step';
import { FormatStep } from '@/components/clients/onboarding/format-step';
import { StageBar } from '@/components/clients/onboarding/stage-bar';
import { StageFooter } from '@/components/clients/onboarding/stage-footer';
import { STAGES, stepHref } from '@/components/clients/onboarding/stages';
import { TrialStep } from '@/components/clients/onboarding/trial-step';
import { choiceKey } from '@/components/mappings/choice-key';
import { signedInPage } from '@/components/page/signed-in-page';
import { Notice } from '@/components/ui/notice';
import { PageHeader } from '@/components/ui/page-header';
import { requireDuty } from '@/lib/access/authorize';
import { getClient } from '@/lib/clients/get-client';
import { savedFormatsFor } from '@/lib/clients/onboarding/choose-file-format';
import { getOnboarding } from '@/lib/clients/onboarding/get-onboarding';
import { listLayouts } from '@/lib/mappings/list-layouts';

export const metadata: Metadata = { title: 'Onboard a client' };

export default signedInPage(async ({ actor, id, search }) => {
  requireDuty(actor, 'manage_clients');
  const [client, onboarding] = await Promise.all([getClient(actor, id), getOnboarding(actor, id)]);
  if (client.closedAt) redirect(`/clients/${client.id}`);
  const stage = STAGES.find((each) => each === search.step);
  // The step goes into the address, or finishing it would move the page on unasked.
  if (!stage) redirect(stepHref(client.id, onboarding.missingSteps[0] ?? 'done'));
  const isMissing = onboarding.missingSteps.some((step) => step === stage);
  const needsNoFiles = onboarding.openAccountCount > 0 && !onboarding.sendsFiles;

  return (
    <>
      <PageHeader
        title={`Onboard ${client.name}`}
        description="Each step is saved as you go, and you can resume from the client's page."
        back={{ href: `/clients/${client.id}`, label: client.name }}
      />
      <StageBar stage={stage} clientId={client.id} />
      {needsNoFiles && (stage === 'mapping' || stage === 'trial') && (
        <Notice>
          None of this client's accounts needs issued check files, so you can pass over this step.
        </Notice>
      )}
      {stage === 'client' && <ClientStep client={client} />}
      {stage === 'accounts' && (
        <>
          <AccountsCard actor={actor} client={client} cursor={search.cursor} inOnboarding />
          <ApprovalCard client={client} editable />
        </>
      )}
      {stage === 'mapping' && (
        <FormatStep
          clientId={client.id}
          chosen={choiceKey(onboarding.fileFormat ?? {})}
          saved={await savedFormatsFor(actor, client.id)}
          layouts={listLayouts().map((layout) => ({ id: layout.id, name: layout.name }))}
        />
      )}
      {stage === 'trial' && (
        <TrialStep actor={actor} clientId={client.id} onboarding={onboarding} draftId={search.draft} />
      )}
      {stage === 'admin' && <AdminStep actor={actor} client={client} />}
      {stage === 'done' && <DoneStep client={client} onboarding={onboarding} />}
      <StageFooter clientId={client.id} stage={stage} isMissing={isMissing} />
    </>
  );
});
