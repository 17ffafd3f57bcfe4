'use client';

import { Check, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { Field } from '@/components/ui/field';
import { firstClickOnly } from '@/components/ui/first-click-only';
import { Input } from '@/components/ui/input';
import { useShortcuts } from '@/components/ui/use-shortcuts';
import { formatDollars } from '@/lib/core/money';
import type { ExceptionView } from '@/lib/exceptions/exception-view';
import type { Deciding } from './use-deciding';

interface DecisionButtonsProps {
  exception: ExceptionView;
  deciding: Deciding;
  /** False while the item is out of sight, so that no key decides what nobody is looking at. */
  inView: () => boolean;
}

export function DecisionButtons({
  exception: { amountCents, decision },
  deciding,
  inView,
}: DecisionButtonsProps): ReactNode {
  const { pending, note, setNote, pay, giveBack } = deciding;
  const whenInView = (act: () => void) => (): void => {
    if (inView()) act();
  };
  useShortcuts({ p: whenInView(pay), r: whenInView(giveBack) });
  return (
    <>
      <Field label="Note on this decision" hideLabel>
        <Input
          placeholder="Add a note (optional)"
          autoComplete="off"
          value={note}
          onChange={({ target }) => setNote(target.value)}
        />
      </Field>
      {/* In view however long the detail above them is. */}
      <div className="sticky bottom-0 -mx-4 grid grid-cols-2 gap-3 border-y bg-surface px-4 py-2.5">
        <Button
          icon={<Check className="text-success" />}
          disabled={decision === 'pay'}
          pending={pending}
          onClick={firstClickOnly(pay)}
        >
          Pay {formatDollars(amountCents)}
        </Button>
        <Button icon={<Undo2 className="text-danger" />} disabled={pending} onClick={() => giveBack()}>
          {decision === 'return' ? 'Change reason' : 'Return'}
        </Button>
      </div>
    </>
  );
}
