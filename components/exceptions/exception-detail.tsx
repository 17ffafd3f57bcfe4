'use client';

import { Lock } from 'lucide-react';
import { type ReactNode, useRef } from 'react';
import { AccountName } from '@/components/accounts/account-name';
import { ClientName } from '@/components/accounts/client-name';
import { ReviewInPlace } from '@/components/approvals/review-buttons';
import { CheckImage } from '@/components/payee/check-image';
import { useNow } from '@/components/ui/bank-time';
import { Card } from '@/components/ui/card';
import { Instant } from '@/components/ui/instant';
import { Notice } from '@/components/ui/notice';
import type { ExceptionView } from '@/lib/exceptions/exception-view';
import { itemName, REASON_LABELS } from '@/lib/exceptions/vocabulary';
import { AchFacts } from './ach-facts';
import { AllowButton } from './allow-button';
import { Comparison } from './comparison';
import { DecisionButtons } from './decision-buttons';
import { DecisionHistory, describeStep } from './decision-history';
import { explain, standingReasons } from './explain';
import { LikelyCauses } from './likely-causes';
import { OtherEntries } from './other-entries';
import { OutcomeBadge } from './outcome-badge';
import { RelatedRecords } from './related-records';
import type { Rights } from './rights';
import { type DecidingEvents, useDeciding } from './use-deciding';
import { useExceptionContext } from './use-exception-context';

interface ExceptionDetailProps extends DecidingEvents {
  exception: ExceptionView;
  rights: Rights;
  /** False while the pay and return keys belong to a selection. */
  takesKeys?: boolean;
}

function Deadline({ exception, final }: { exception: ExceptionView; final: boolean }): ReactNode {
  const deadline = <Instant at={exception.deadline} format="deadline" />;
  if (exception.state === 'resolved') return 'This item needs no decision.';
  if (final) {
    return (
      <>
        <Lock className="mr-1 inline size-3.5 align-[-2px]" />
        Read-only since the cutoff, {deadline}.
      </>
    );
  }
  if (exception.state === 'decided') return <>This can be changed until {deadline}.</>;
  return (
    <>
      Without {exception.state === 'open' ? 'a decision' : 'approval'} by {deadline}, it is{' '}
      {exception.defaultDecision === 'pay' ? 'paid' : 'returned'}.
    </>
  );
}

function Reasons({ exception }: { exception: ExceptionView }): ReactNode {
  const sentences = standingReasons(exception).map((reason) => ({
    label: REASON_LABELS[reason],
    text: explain(reason, exception),
  }));
  if (exception.correction?.misread) {
    const text = `It was read as ${exception.correction.readSerial ?? 'having no number'}, and corrected to ${exception.serial ?? ''}.`;
    sentences.push({ label: 'Misread number', text });
  }
  if (exception.state === 'resolved')
    sentences.push({
      label: 'Since matched',
      text: 'It was presented before its issue or its image arrived, and then matched.',
    });
  return (
    <ul className="space-y-2">
      {sentences.map(({ label, text }) => (
        <li key={label}>
          <p className="font-semibold">{label}</p>
          <p className="wrap-anywhere">{text}</p>
        </li>
      ))}
    </ul>
  );
}

/** Give it the exception's ID as its key: a note or a refusal belongs to one item. */
export function ExceptionDetail({
  exception: listed,
  rights,
  takesKeys = true,
  ...events
}: ExceptionDetailProps): ReactNode {
  const body = useRef<HTMLDivElement>(null);
  const { exception, suggestions = [], approval, ach, ...related } = useExceptionContext(listed);
  const deciding = useDeciding(exception, events);
  const final = useNow() >= new Date(exception.deadline) || exception.final;
  const meanwhile =
    exception.version > listed.version && !deciding.pending ? exception.history[0] : undefined;

  return (
    <Card
      title={itemName(exception)}
      description={
        <>
          <AccountName of={exception} />
          {exception.reference && ` · Reference ${exception.reference}`}
          <ClientName of={exception} />
        </>
      }
      actions={<OutcomeBadge exception={exception} />}
    >
      <div ref={body} className="grid grid-cols-1 gap-3.5">
        {meanwhile && <Notice title="Changed since this list was loaded">{describeStep(meanwhile)}.</Notice>}
        <Reasons exception={exception} />
        {!final && (
          <LikelyCauses
            {...events}
            exception={exception}
            suggestions={suggestions}
            rights={rights}
            giveBack={deciding.giveBack}
          />
        )}
        {exception.images && <CheckImage images={exception.images} />}
        {(exception.ach?.asCheck ?? true) && <Comparison exception={exception} />}
        <AchFacts exception={exception} context={ach} />
        {ach && <OtherEntries context={ach} />}
        {ach && rights.decide && rights.keepRules && !final && (
          <AllowButton
            {...events}
            exception={exception}
            suggestions={suggestions}
            suggestedMaxCents={ach.suggestedMaxCents}
          />
        )}
        {exception.late && !final && (
          <Notice tone="warning" title="This item arrived late">
            The time to return it may have run out. Call the bank if you choose to return it.
          </Notice>
        )}
        {approval?.mayReview && !final && (
          <Notice
            title="This payment waits for your approval"
            action={<ReviewInPlace approval={approval} />}
          />
        )}
        {deciding.failure && <Notice tone="danger">{deciding.failure.message}</Notice>}
        {rights.decide && !final && (
          <DecisionButtons
            exception={exception}
            deciding={deciding}
            inView={() => takesKeys && body.current?.offsetParent !== null}
          />
        )}
        <p className="text-sm text-muted">
          <Deadline exception={exception} final={final} />
        </p>
        <RelatedRecords {...related} />
        <DecisionHistory history={exception.history} />
      </div>
      {deciding.dialog}
    </Card>
  );
}
