'use client';

import { useRouter } from 'next/navigation';
import type { ComponentProps, ReactNode } from 'react';
import { callApi } from '@/components/api/call-api';
import { SubmitForm } from '@/components/issue-files/submit-form';
import { stepHref, wizardHref } from './stages';

type TrialFormProps = Omit<ComponentProps<typeof SubmitForm>, 'mayAddMappings' | 'trialOnly'> & {
  clientId: string;
};

export function TrialForm(form: TrialFormProps): ReactNode {
  const router = useRouter();
  const { clientId } = form;
  return (
    <SubmitForm
      {...form}
      mayAddMappings
      trialOnly={{
        accept: (draftId) => callApi('POST', `/clients/${clientId}/trial`, { draftId }),
        onAccepted: () => router.push(stepHref(clientId, 'admin')),
        wizardHref: (draftId) => wizardHref(clientId, draftId),
      }}
    />
  );
}
