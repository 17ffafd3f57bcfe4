import type { ReactNode } from 'react';
import { Amount } from '@/components/ui/amount';
import { Stat, StatRow } from '@/components/ui/stat';
import type { AchEntryTally } from '@/lib/ach/entries/entry-tally';
import { countOf } from '@/lib/core/text';

export function EntryTotals({ debits, credits }: AchEntryTally): ReactNode {
  return (
    <StatRow>
      {Object.entries({ Debits: debits, Credits: credits }).map(([label, { count, totalCents }]) => (
        <Stat
          key={label}
          label={label}
          figure={<Amount cents={totalCents} />}
          detail={countOf(count, 'entry', 'entries')}
        />
      ))}
    </StatRow>
  );
}
