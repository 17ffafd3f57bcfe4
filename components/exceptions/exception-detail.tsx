'use client';

import { Lock } from 'lucide-react';
import type { ReactNode } from 'react';
import { AccountName } from '@/components/accounts/account-name';
import { ClientName } from '@/components/accounts/client-name';
import { useNow } from '@/components/ui/bank-time';
import { Card } from '@/components/ui/card';
import { Instant } from '@/components/ui/instant';
import { Notice } from '@/components/ui/notice';
import type { ExceptionView } from '@/lib/exceptions/exception-view';
import { REASON_LABELS } from '@/lib/exceptions/vocabulary';
import { Comparison } from './comparison';
import { DecisionButtons } from './decision-buttons';
import { DecisionHistory } from './decision-history';
import { explain, itemName } from './explain';
import { OutcomeBadge } from './outcome-badge';

interface ExceptionDetailProps {
  exception: ExceptionView;
  mayDecide: boolean;
  onDecided?: () => void;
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
      Without a decision by {deadline}, it is {exception.defaultDecision === 'pay' ? 'paid' : 'returned'}.
    </>
  );
}

export function ExceptionDetail({ exception, mayDecide, onDecided }: ExceptionDetailProps): ReactNode {
  const final = useNow() >= new Date(exception.deadline) || exception.final;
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
      <div className="grid grid-cols-1 gap-4">
        <ul className="space-y-2">
          {exception.reasons.map((reason) => (
            <li key={reason}>
              <p className="font-semibold">{REASON_LABELS[reason]}</p>
              <p className="wrap-anywhere">{explain(reason, exception)}</p>
            </li>
          ))}
        </ul>
        <Comparison exception={exception} />
        {exception.late && !final && (
          <Notice tone="warning" title="This item arrived late">
            The time to return it may have run out. Call the bank if you choose to return it.
          </Notice>
        )}
        {mayDecide && !final && (
          <DecisionButtons key={exception.id} exception={exception} onDecided={onDecided} />
        )}
        <p className="text-sm text-muted">
          <Deadline exception={exception} final={final} />
        </p>
        <DecisionHistory history={exception.history} />
      </div>
    </Card>
  );
}
