'use client';

import type { ReactNode } from 'react';
import { callApi } from '@/components/api/call-api';
import { ChangeDialog } from '@/components/api/change-dialog';
import { Field } from '@/components/ui/field';
import { filledIn } from '@/components/ui/form-values';
import { Input } from '@/components/ui/input';
import { Notice } from '@/components/ui/notice';
import { RadioGroup } from '@/components/ui/radio-group';
import { formatDollars, sumCents } from '@/lib/core/money';
import { countOf } from '@/lib/core/text';
import type { DecisionChoice, ReturnReason } from '@/lib/db/generated/enums';
import type { ExceptionView } from '@/lib/exceptions/exception-view';
import {
  isReturnReasonFor,
  itemName,
  RETURN_REASON_LABELS,
  RETURN_REASONS,
} from '@/lib/exceptions/vocabulary';
import { describeStep } from './decision-history';
import { likelyReturnReason } from './explain';

/** The items are as they were when the person asked. If one changes meanwhile, the decision is refused. */
export interface Proposal {
  decision: DecisionChoice;
  items: readonly ExceptionView[];
  reason?: ReturnReason;
  note?: string;
}

function nameOf(items: readonly ExceptionView[]): string {
  return items[0] && items.length === 1 ? itemName(items[0]) : countOf(items.length, 'item');
}

export function describeDecided(items: readonly ExceptionView[]): string {
  const waiting = items.filter(({ state }) => state === 'awaiting_approval');
  if (waiting.length === items.length) return `${nameOf(items)} will be paid once a second person approves.`;
  const unapproved = waiting.length > 0 ? `, ${waiting.length} of them once a second person approves` : '';
  return `${nameOf(items)} will be ${items[0]?.decision === 'pay' ? 'paid' : 'returned'}${unapproved}.`;
}

function likelyReason(items: readonly ExceptionView[]): ReturnReason | undefined {
  const likely = new Set(items.map((item) => item.returnReason ?? likelyReturnReason(item)));
  return likely.size === 1 ? [...likely][0] : undefined;
}

function Overruled({ items }: { items: readonly ExceptionView[] }): ReactNode {
  const decided = items.filter(({ state }) => state !== 'open');
  const latest = decided[0]?.history[0];
  if (!latest) return null;
  return (
    <Notice tone="warning" title={`This replaces ${countOf(decided.length, 'earlier decision')}`}>
      {decided.length === 1 && `${describeStep(latest)}.`}
    </Notice>
  );
}

interface DecisionDialogProps {
  proposal: Proposal;
  onDone: () => void;
  onClose: () => void;
}

export function DecisionDialog({
  proposal: { decision, items, reason, note },
  onDone,
  onClose,
}: DecisionDialogProps): ReactNode {
  const verb = decision === 'pay' ? 'Pay' : 'Return';
  const total = formatDollars(sumCents(items.map(({ amountCents }) => amountCents)));
  const reasons = RETURN_REASONS[items[0]?.kind ?? 'check'].filter((each) =>
    items.every(({ kind }) => isReturnReasonFor(kind, each)),
  );
  const isMixed = new Set(items.map(({ kind }) => kind)).size > 1;

  return (
    <ChangeDialog<{ data: ExceptionView[] }>
      title={`${verb} ${nameOf(items).replace(/^(Check|Unnumbered)/, (word) => word.toLowerCase())}?`}
      description="You can change this until the cutoff."
      confirmLabel={
        items.length === 1 ? `${verb} ${total}` : `${verb} ${countOf(items.length, 'item')}, ${total}`
      }
      variant={decision === 'pay' ? 'primary' : 'danger'}
      fieldNames={['reason', 'note']}
      call={(values) =>
        callApi('POST', '/exceptions/decisions', {
          ...filledIn(values),
          decision,
          items: items.map(({ id, version }) => ({ id, version })),
        })
      }
      done={({ data }) => describeDecided(data)}
      onDone={onDone}
      onClose={onClose}
    >
      <Overruled items={items} />
      {decision === 'return' && isMixed && (
        <Notice tone="warning" title="These are checks and ACH entries together">
          The two share only one reason. For any other, return them separately.
        </Notice>
      )}
      {decision === 'return' && (
        <RadioGroup
          name="reason"
          label="Reason"
          columns
          defaultValue={reason ?? likelyReason(items)}
          options={reasons.map((value) => ({ value, label: RETURN_REASON_LABELS[value] }))}
        />
      )}
      <Field name="note" label="Note" optional>
        <Input defaultValue={note} autoComplete="off" />
      </Field>
    </ChangeDialog>
  );
}
