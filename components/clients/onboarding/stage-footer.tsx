import type { ReactNode } from 'react';
import { ButtonLink } from '@/components/ui/button';
import { type Stage, STAGES, stepHref } from './stages';

export function StageFooter({
  clientId,
  stage,
  isMissing,
}: {
  clientId: string;
  stage: Stage;
  isMissing: boolean;
}): ReactNode {
  const index = STAGES.indexOf(stage);
  const [previous, next] = [STAGES[index - 1], STAGES[index + 1]];
  if (!previous || !next) return null;
  return (
    <div className="flex flex-wrap justify-between gap-2">
      <ButtonLink href={stepHref(clientId, previous)}>Back</ButtonLink>
      <ButtonLink href={stepHref(clientId, next)} variant={isMissing ? 'ghost' : 'primary'}>
        {isMissing ? 'Skip for now' : 'Continue'}
      </ButtonLink>
    </div>
  );
}
