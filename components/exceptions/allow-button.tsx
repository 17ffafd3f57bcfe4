'use client';

import { ShieldCheck } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { PayAndAllowDialog } from '@/components/ach/rules/pay-and-allow-dialog';
import { Button } from '@/components/ui/button';
import type { Cents } from '@/lib/core/money';
import type { ExceptionView } from '@/lib/exceptions/exception-view';
import type { Suggestion } from '@/lib/exceptions/suggest/suggestion';
import type { DecidingEvents } from './use-deciding';

interface AllowButtonProps extends DecidingEvents {
  exception: ExceptionView;
  suggestions: readonly Suggestion[];
  suggestedMaxCents: Cents;
}

/** Offered only where an allow would help: nothing beats a block. */
export function AllowButton({
  exception,
  suggestions,
  suggestedMaxCents,
  onEngage,
  onDecided,
}: AllowButtonProps): ReactNode {
  const [open, setOpen] = useState(false);
  const overLimit = exception.reasons.includes('ach_over_limit');
  if (!overLimit && !exception.reasons.includes('ach_unauthorized')) return null;
  return (
    <>
      <Button
        size="sm"
        icon={<ShieldCheck />}
        className="justify-self-start"
        onClick={() => {
          onEngage?.();
          setOpen(true);
        }}
      >
        {overLimit ? 'Pay and change the rule' : 'Pay and add a rule'}
      </Button>
      {open && (
        <PayAndAllowDialog
          exception={exception}
          warning={suggestions.find(({ cause }) => cause === 'other_company_id')}
          suggestedMaxCents={suggestedMaxCents}
          onSettled={() => onDecided?.()}
          onClose={() => setOpen(false)}
        />
      )}
    </>
  );
}
