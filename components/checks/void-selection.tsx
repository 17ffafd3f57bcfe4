'use client';

import { Ban } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { callApi } from '@/components/api/call-api';
import { ChangeDialog } from '@/components/api/change-dialog';
import { Amount } from '@/components/ui/amount';
import { Button } from '@/components/ui/button';
import type { CheckView } from '@/lib/checks/check-view';
import { formatDollars, sumCents } from '@/lib/core/money';
import type { Tally } from '@/lib/core/page';
import { countOf, formatCount } from '@/lib/core/text';

interface VoidSelectionProps {
  checks: readonly CheckView[];
  onClear: () => void;
}

/** The bar under a selection. Its dialog lists every check, since some may be on other pages. */
export function VoidSelection({ checks, onClear }: VoidSelectionProps): ReactNode {
  const [confirming, setConfirming] = useState<readonly CheckView[] | null>(null);
  const totalOf = (some: readonly CheckView[]): number =>
    sumCents(some.map(({ amountCents }) => amountCents));

  return (
    <>
      {checks.length > 0 && (
        <div className="sticky bottom-3 z-10 flex flex-wrap items-center gap-2 rounded-lg border bg-surface py-2 pr-2 pl-4 shadow-overlay">
          <p role="status" className="grow font-medium">
            {formatCount(checks.length)} selected · <Amount cents={totalOf(checks)} />
          </p>
          <Button variant="ghost" size="sm" onClick={onClear}>
            Clear
          </Button>
          <Button size="sm" icon={<Ban className="text-danger" />} onClick={() => setConfirming(checks)}>
            Void selected
          </Button>
        </div>
      )}
      {confirming && (
        <ChangeDialog<Tally>
          title={`Void ${countOf(confirming.length, 'check')}?`}
          description="A void check becomes an exception if it is presented. This places no stop payment at the bank."
          confirmLabel={`Void ${countOf(confirming.length, 'check')}, ${formatDollars(totalOf(confirming))}`}
          variant="danger"
          call={() =>
            callApi('POST', '/checks/void', {
              ids: confirming.map(({ id }) => id),
              expectedTotalCents: totalOf(confirming),
            })
          }
          done={({ count }) => `${countOf(count, 'check was', 'checks were')} voided.`}
          onDone={onClear}
          onClose={() => setConfirming(null)}
        >
          <ul
            tabIndex={0}
            aria-label="Checks to void"
            className="max-h-60 divide-y overflow-y-auto rounded-md border text-sm"
          >
            {confirming.map(({ id, serial, payee, amountCents }) => (
              <li key={id} className="flex gap-3 px-3 py-1.5">
                <span className="font-medium">{serial}</span>
                <span className="min-w-0 grow truncate text-muted">{payee}</span>
                <Amount cents={amountCents} />
              </li>
            ))}
          </ul>
        </ChangeDialog>
      )}
    </>
  );
}
