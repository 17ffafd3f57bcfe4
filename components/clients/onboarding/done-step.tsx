import type { ReactNode } from 'react';
import { ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import type { ClientView } from '@/lib/clients/client-view';
import type { Onboarding } from '@/lib/clients/onboarding/get-onboarding';
import { MissingSteps } from './missing-steps';

export function DoneStep({ client, onboarding }: { client: ClientView; onboarding: Onboarding }): ReactNode {
  const { missingSteps, sendsFiles } = onboarding;
  if (missingSteps.length > 0) return <MissingSteps clientId={client.id} steps={missingSteps} mayResume />;
  return (
    <Card>
      <EmptyState
        kind="all-done"
        title={`${client.name} is set up`}
        action={
          <>
            {sendsFiles && (
              <ButtonLink href={`/issue-files/new?clientId=${client.id}`}>
                Load its outstanding checks
              </ButtonLink>
            )}
            <ButtonLink href={`/clients/${client.id}`} variant="primary">
              Go to the client
            </ButtonLink>
          </>
        }
      >
        Its items are checked from the next presentment file.
        {sendsFiles &&
          ' A trial loads nothing, so any check that it has not yet submitted will be an exception.'}
      </EmptyState>
    </Card>
  );
}
