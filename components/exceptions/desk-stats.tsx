import type { ReactNode } from 'react';
import { Amount } from '@/components/ui/amount';
import { Blank } from '@/components/ui/blank';
import { Instant } from '@/components/ui/instant';
import { Stat, StatRow } from '@/components/ui/stat';
import { TimeLeft } from '@/components/ui/time-left';
import { formatCount } from '@/lib/core/text';
import type { DeskSummary } from '@/lib/exceptions/get-desk';
import { RefreshAtCutoff } from './refresh-at-cutoff';

export function CutoffStat({ summary }: { summary: DeskSummary }): ReactNode {
  const deadline = summary.nextDeadline ?? summary.lastDeadline;
  return (
    <>
      <Stat
        label="Cutoff"
        figure={deadline ? <TimeLeft until={deadline} /> : <Blank />}
        detail={deadline ? <Instant at={deadline} format="deadline" /> : 'Nothing is due'}
      />
      <RefreshAtCutoff summary={summary} />
    </>
  );
}

export function DeskStats({ summary }: { summary: DeskSummary }): ReactNode {
  const { undecided, toPay, toReturn, nextDeadline, lastDeadline } = summary;
  const closed = nextDeadline === null && lastDeadline !== null;
  const piles = [
    { label: 'Need a decision', ...undecided },
    { label: closed ? 'Paid' : 'To be paid', ...toPay },
    { label: closed ? 'Returned' : 'To be returned', ...toReturn },
  ];
  return (
    <StatRow>
      {piles.map(({ label, count, totalCents }) => (
        <Stat key={label} label={label} figure={formatCount(count)} detail={<Amount cents={totalCents} />} />
      ))}
      <CutoffStat summary={summary} />
    </StatRow>
  );
}
