import type { Metadata } from 'next';
import { HistoryLink } from '@/components/audit/history-link';
import { AccountsCard } from '@/components/clients/accounts-card';
import { ApprovalCard } from '@/components/clients/approval-card';
import { CloseButton, ReopenButton } from '@/components/clients/closure-buttons';
import { FilesAndAccessCard } from '@/components/clients/files-and-access-card';
import { MissingSteps } from '@/components/clients/onboarding/missing-steps';
import { RenameButton } from '@/components/clients/rename-button';
import { StateBadge } from '@/components/clients/state-badge';
import { signedInPage } from '@/components/page/signed-in-page';
import { PageHeader } from '@/components/ui/page-header';
import { hasDuty } from '@/lib/access/authorize';
import { getClient } from '@/lib/clients/get-client';
import { getOnboarding } from '@/lib/clients/onboarding/get-onboarding';

export const metadata: Metadata = { title: 'Accounts and services' };

export default signedInPage(async ({ actor, id, search }) => {
  const client = await getClient(actor, id);
  const onboarding = hasDuty(actor, 'view_bank') ? await getOnboarding(actor, id) : null;
  const manages = hasDuty(actor, 'manage_clients');
  const editable = manages && !client.closedAt;
  const closure = { kind: 'client', id: client.id, name: client.name } as const;

  return (
    <>
      <PageHeader
        title={client.name}
        badge={<StateBadge of={client} />}
        description={!onboarding && 'Your bank keeps these settings. Ask it for any change.'}
        back={onboarding ? { href: '/clients', label: 'Clients' } : undefined}
        actions={
          <>
            <HistoryLink actor={actor} subjectType="client" subjectId={client.id} />
            {editable && <RenameButton client={client} />}
            {manages && (client.closedAt ? <ReopenButton {...closure} /> : <CloseButton {...closure} />)}
          </>
        }
      />
      {onboarding && (
        <MissingSteps clientId={client.id} steps={onboarding.missingSteps} mayResume={editable} />
      )}
      <AccountsCard actor={actor} client={client} cursor={search.cursor} />
      <div className="grid grid-cols-1 items-start gap-5 md:grid-cols-2">
        <ApprovalCard client={client} editable={editable} />
        {onboarding && <FilesAndAccessCard actor={actor} clientId={client.id} onboarding={onboarding} />}
      </div>
    </>
  );
});
