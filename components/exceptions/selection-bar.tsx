'use client';

import { Check, Undo2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Amount } from '@/components/ui/amount';
import { Button } from '@/components/ui/button';
import { useShortcuts } from '@/components/ui/use-shortcuts';
import { sumCents } from '@/lib/core/money';
import { formatCount } from '@/lib/core/text';
import type { DecisionChoice } from '@/lib/db/generated/enums';
import type { ExceptionView } from '@/lib/exceptions/exception-view';
import { DecisionDialog, type Proposal } from './decision-dialog';

/** Decides the selected items together. While there are any, the pay and return keys act on them. */
export function SelectionBar({
  items,
  onClear,
}: {
  items: readonly ExceptionView[];
  onClear: () => void;
}): ReactNode {
  const [proposal, setProposal] = useState<Proposal | null>(null);
  const propose = (decision: DecisionChoice) => (): void => setProposal({ decision, items });
  useShortcuts(items.length > 0 ? { p: propose('pay'), r: propose('return') } : {});

  return (
    <>
      {items.length > 0 && (
        <div className="sticky bottom-3 z-10 mt-3 flex flex-wrap items-center gap-2 rounded-lg border bg-surface py-2 pr-2 pl-4 shadow-overlay">
          <p role="status" className="grow font-medium">
            {formatCount(items.length)} selected ·{' '}
            <Amount cents={sumCents(items.map(({ amountCents }) => amountCents))} />
          </p>
          <Button variant="ghost" size="sm" onClick={onClear}>
            Clear
          </Button>
          <div className="flex gap-2">
            <Button size="sm" icon={<Check className="text-success" />} onClick={propose('pay')}>
              Pay selected
            </Button>
            <Button size="sm" icon={<Undo2 className="text-danger" />} onClick={propose('return')}>
              Return selected
            </Button>
          </div>
        </div>
      )}
      {proposal && <DecisionDialog proposal={proposal} onDone={onClear} onClose={() => setProposal(null)} />}
    </>
  );
}
