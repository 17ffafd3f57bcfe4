'use client';

import { useRouter } from 'next/navigation';
import type { ReactNode } from 'react';
import { Steps } from '@/components/ui/steps';
import { type Stage, STAGE_LABELS, STAGES, stepHref } from './stages';

/** Once the client exists, its steps can be taken in any order. */
export function StageBar({ stage, clientId }: { stage: Stage; clientId?: string }): ReactNode {
  const router = useRouter();
  return (
    <Steps
      steps={Object.values(STAGE_LABELS)}
      currentIndex={STAGES.indexOf(stage)}
      onSelect={clientId ? (index) => router.push(stepHref(clientId, STAGES[index] ?? stage)) : undefined}
    />
  );
}
