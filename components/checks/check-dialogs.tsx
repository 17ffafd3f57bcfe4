'use client';

import type { ReactNode } from 'react';
import { callApi } from '@/components/api/call-api';
import { ChangeDialog } from '@/components/api/change-dialog';
import type { CheckOutcome } from '@/lib/checks/change-check';
import type { CheckRecord } from '@/lib/checks/check-view';
import { formatDollars } from '@/lib/core/money';
import { StopNotice } from './stop-notice';

export interface CheckDialogProps {
  check: CheckRecord;
  onClose: () => void;
}

/** The toast for a change that dual approval may hold back. */
export function unlessWaiting(done: string): (outcome: CheckOutcome) => string {
  return ({ approvalId }) => (approvalId ? 'Sent for approval. Nothing changes until it is approved.' : done);
}

const named = ({ serial, amountCents }: CheckRecord): string =>
  `check ${serial}, ${formatDollars(amountCents)}`;

export function VoidDialog({ check, onClose }: CheckDialogProps): ReactNode {
  return (
    <ChangeDialog
      title={`Void check ${check.serial}?`}
      description="It becomes an exception if it is ever presented. This places no stop payment at the bank."
      confirmLabel={`Void ${named(check)}`}
      variant="danger"
      call={() => callApi('POST', `/checks/${check.id}/void`)}
      done={`Check ${check.serial} was voided.`}
      onClose={onClose}
    />
  );
}

export function StopDialog({ check, onClose }: CheckDialogProps): ReactNode {
  return (
    <ChangeDialog
      title={`Record a stop on check ${check.serial}?`}
      confirmLabel="Record the stop"
      variant="danger"
      call={() => callApi('POST', `/checks/${check.id}/stop`)}
      done={`A stop was recorded on check ${check.serial}.`}
      onClose={onClose}
    >
      <StopNotice />
    </ChangeDialog>
  );
}

export function DeleteDialog({ check, onClose }: CheckDialogProps): ReactNode {
  return (
    <ChangeDialog
      title={`Delete check ${check.serial}?`}
      description="For a check that was entered by mistake. Its history stays, and its number can be used again."
      confirmLabel={`Delete ${named(check)}`}
      variant="danger"
      call={() => callApi('DELETE', `/checks/${check.id}`)}
      done={`Check ${check.serial} was deleted.`}
      onClose={onClose}
    />
  );
}

export function UndoVoidDialog({ check, onClose }: CheckDialogProps): ReactNode {
  return (
    <ChangeDialog
      title={`Undo the void of check ${check.serial}?`}
      description="A check that was issued is outstanding again, and will be paid if it matches. One that was only ever a void leaves the register."
      confirmLabel="Undo the void"
      call={() => callApi<CheckOutcome>('POST', `/checks/${check.id}/unvoid`)}
      done={unlessWaiting(`The void of check ${check.serial} was undone.`)}
      onClose={onClose}
    />
  );
}
