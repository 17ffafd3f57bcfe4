'use client';

import { Check, Undo2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { callApi } from '@/components/api/call-api';
import { messageBeyond, useChange } from '@/components/api/use-change';
import { Button } from '@/components/ui/button';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { Field } from '@/components/ui/field';
import { filledIn } from '@/components/ui/form-values';
import { Notice } from '@/components/ui/notice';
import { Select } from '@/components/ui/select';
import { useToast } from '@/components/ui/toaster';
import { formatDollars } from '@/lib/core/money';
import type { ExceptionView } from '@/lib/exceptions/exception-view';
import { RETURN_REASON_LABELS, RETURN_REASONS } from '@/lib/exceptions/vocabulary';
import { itemName, LIKELY_RETURN_REASON } from './explain';

interface DecisionButtonsProps {
  exception: ExceptionView;
  onDecided?: () => void;
}

export function DecisionButtons({ exception, onDecided }: DecisionButtonsProps): ReactNode {
  const toast = useToast();
  const change = useChange();
  const [returning, setReturning] = useState(false);
  const { id, kind, version, reasons, decision } = exception;
  const amount = formatDollars(exception.amountCents);

  function decide(choice: { decision: 'pay' | 'return' }): void {
    change.make(
      () => callApi('POST', `/exceptions/${id}/decision`, { ...choice, version }),
      () => {
        setReturning(false);
        toast(`${itemName(exception)} will be ${choice.decision === 'pay' ? 'paid' : 'returned'}.`);
        onDecided?.();
      },
    );
  }

  return (
    <>
      {change.failure && !returning && <Notice tone="danger">{change.failure.message}</Notice>}
      <div className="grid grid-cols-2 gap-3">
        <Button
          icon={<Check className="text-success" />}
          disabled={decision === 'pay'}
          pending={change.pending && !returning}
          onClick={() => decide({ decision: 'pay' })}
        >
          Pay {amount}
        </Button>
        <Button
          icon={<Undo2 className="text-danger" />}
          disabled={change.pending}
          onClick={() => setReturning(true)}
        >
          {decision === 'return' ? 'Change reason' : 'Return'}
        </Button>
      </div>
      <ConfirmDialog
        open={returning}
        onOpenChange={(open) => {
          setReturning(open);
          change.forgetFailure();
        }}
        title={`Return ${itemName(exception).toLowerCase()}?`}
        description="You can change this until the cutoff."
        confirmLabel={`Return ${amount}`}
        variant="danger"
        pending={change.pending}
        error={messageBeyond(['reason'], change.failure)}
        fieldErrors={change.failure?.fields}
        onConfirm={(values) => decide({ ...filledIn(values), decision: 'return' })}
      >
        <Field name="reason" label="Reason">
          <Select defaultValue={exception.returnReason ?? (reasons[0] && LIKELY_RETURN_REASON[reasons[0]])}>
            <option value="">Choose…</option>
            {RETURN_REASONS[kind].map((reason) => (
              <option key={reason} value={reason}>
                {RETURN_REASON_LABELS[reason]}
              </option>
            ))}
          </Select>
        </Field>
      </ConfirmDialog>
    </>
  );
}
