'use client';

import { Lightbulb } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Button } from '@/components/ui/button';
import { TextLink } from '@/components/ui/text-link';
import type { ExceptionReason } from '@/lib/db/generated/enums';
import type { ExceptionView } from '@/lib/exceptions/exception-view';
import type { Suggestion } from '@/lib/exceptions/suggest/suggestion';
import { AddIssueDialog, CorrectSerialDialog } from './fix-dialogs';
import type { Rights } from './rights';
import type { Deciding, DecidingEvents } from './use-deciding';

/** No other check number would answer these. */
const NOT_THE_NUMBER: readonly ExceptionReason[] = [
  'payee_mismatch',
  'payee_unreadable',
  'over_limit',
  'reverse_review',
];

interface Fix {
  kind: 'serial' | 'issue';
  serial?: string;
  exception: ExceptionView;
}

interface LikelyCausesProps extends DecidingEvents {
  exception: ExceptionView;
  suggestions: readonly Suggestion[];
  rights: Rights;
  giveBack: Deciding['giveBack'];
}

/** What may have happened, and the fixes that can be made here. A suggestion only ever opens a dialog. */
export function LikelyCauses({
  exception,
  suggestions,
  rights,
  giveBack,
  onEngage,
  onDecided,
}: LikelyCausesProps): ReactNode {
  const [fix, setFix] = useState<Fix | null>(null);
  const mayCorrect =
    rights.decide &&
    exception.kind === 'check' &&
    exception.reasons.some((reason) => !NOT_THE_NUMBER.includes(reason));
  const mayAdd =
    rights.add &&
    exception.issued === null &&
    exception.reasons.includes('paid_not_issued') &&
    exception.state !== 'decided';

  function button(label: string, act: () => void): ReactNode {
    return (
      <Button size="sm" onClick={act}>
        {label}
      </Button>
    );
  }
  const open = (kind: Fix['kind'], serial?: string) => (): void => {
    onEngage?.();
    setFix({ kind, serial, exception });
  };

  function remedy({ cause, serial }: Suggestion): ReactNode {
    if (cause === 'misread_serial')
      return mayCorrect && button(`Correct to ${serial ?? ''}`, open('serial', serial));
    if (cause === 'amount_encoding')
      return rights.decide && button('Return as an encoding error', () => giveBack('encoding_error'));
    return null;
  }

  const dialog = fix && {
    exception: fix.exception,
    onSettled: () => onDecided?.(),
    onClose: () => setFix(null),
  };
  return (
    <>
      {suggestions.map((suggestion) => (
        <div
          key={suggestion.title + suggestion.evidence}
          className="flex gap-2.5 rounded-md bg-accent-soft p-3"
        >
          <Lightbulb className="mt-0.5 text-accent" />
          <div className="min-w-0 text-sm wrap-anywhere">
            <p className="font-semibold">{suggestion.title}</p>
            <p>
              {suggestion.evidence}{' '}
              {suggestion.checkId && (
                <TextLink href={`/checks/${suggestion.checkId}`}>See&nbsp;that&nbsp;check</TextLink>
              )}
            </p>
            <div className="mt-2 empty:hidden">{remedy(suggestion)}</div>
          </div>
        </div>
      ))}
      <div className="flex flex-wrap gap-2 empty:hidden">
        {mayAdd && button('Add it as issued', open('issue'))}
        {mayCorrect && button('Correct the number', open('serial'))}
      </div>
      {dialog &&
        (fix.kind === 'serial' ? (
          <CorrectSerialDialog {...dialog} serial={fix.serial} />
        ) : (
          <AddIssueDialog {...dialog} />
        ))}
    </>
  );
}
