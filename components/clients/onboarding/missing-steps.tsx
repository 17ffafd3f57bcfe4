import type { ReactNode } from 'react';
import { ButtonLink } from '@/components/ui/button';
import { Notice } from '@/components/ui/notice';
import { MISSING_STEP_LABELS, type OnboardingStep } from '@/lib/clients/vocabulary';
import { stepHref } from './stages';

interface MissingStepsProps {
  clientId: string;
  steps: readonly OnboardingStep[];
  mayResume: boolean;
}

export function MissingSteps({ clientId, steps, mayResume }: MissingStepsProps): ReactNode {
  const [next] = steps;
  if (!next) return null;
  return (
    <Notice
      tone="warning"
      title="Onboarding is not finished"
      action={mayResume && <ButtonLink href={stepHref(clientId, next)}>Resume onboarding</ButtonLink>}
    >
      {steps.map((step) => MISSING_STEP_LABELS[step]).join('. ')}.
    </Notice>
  );
}
