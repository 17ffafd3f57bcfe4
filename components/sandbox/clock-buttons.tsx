'use client';

import type { ReactNode } from 'react';
import { moveToCutoff, moveToNextMorning } from '@/app/sandbox/actions';
import { type ApiResult, UNREACHABLE } from '@/components/api/call-api';
import { useChange } from '@/components/api/use-change';
import { Button } from '@/components/ui/button';
import { useToast } from '@/components/ui/toaster';
import { countOf } from '@/lib/core/text';

function describeCutoff({ defaultedCount }: { defaultedCount: number }): string {
  if (defaultedCount === 0) return 'The cutoff has passed, and every decision is now final.';
  return `The cutoff has passed. ${countOf(defaultedCount, 'undecided exception')} took the default.`;
}

function describeMorning({ openCount }: { openCount: number }): string {
  const work = openCount > 0 ? `, with ${countOf(openCount, 'exception')} to decide` : '';
  return `It is the next banking morning. A new presentment is in${work}.`;
}

function useClockMove<Answer>(
  move: () => Promise<ApiResult<Answer>>,
  describe: (answer: Answer) => string,
): { pending: boolean; start: () => void } {
  const toast = useToast();
  const { pending, make } = useChange();

  async function call(): Promise<ApiResult<Answer>> {
    const result = await move().catch(() => ({ failure: UNREACHABLE }));
    if (result.failure) toast(result.failure.message, 'warning');
    return result;
  }

  return { pending, start: () => make(call, (answer) => toast(describe(answer))) };
}

interface ClockButtonsProps {
  /** The clock as this page shows it. */
  now: string;
  beforeCutoff: boolean;
}

export function ClockButtons({ now, beforeCutoff }: ClockButtonsProps): ReactNode {
  const cutoff = useClockMove(() => moveToCutoff(now), describeCutoff);
  const morning = useClockMove(() => moveToNextMorning(now), describeMorning);

  return (
    <>
      <Button
        size="sm"
        pending={cutoff.pending}
        disabled={!beforeCutoff || morning.pending}
        onClick={cutoff.start}
      >
        Skip to the cutoff
      </Button>
      <Button size="sm" pending={morning.pending} disabled={cutoff.pending} onClick={morning.start}>
        Next banking morning
      </Button>
    </>
  );
}
