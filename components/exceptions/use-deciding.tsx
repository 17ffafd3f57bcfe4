'use client';

import { type ReactNode, useState } from 'react';
import { callApi } from '@/components/api/call-api';
import { type Change, useChange } from '@/components/api/use-change';
import { useToast } from '@/components/ui/toaster';
import type { ReturnReason } from '@/lib/db/generated/enums';
import type { ExceptionView } from '@/lib/exceptions/exception-view';
import { DecisionDialog, describeDecided, type Proposal } from './decision-dialog';

export interface DecidingEvents {
  /** The person has begun to act on this item, so it must stay in view whatever the list does. */
  onEngage?: () => void;
  onDecided?: () => void;
}

export interface Deciding extends Pick<Change, 'pending' | 'failure'> {
  note: string;
  setNote: (note: string) => void;
  pay: () => void;
  giveBack: (reason?: ReturnReason) => void;
  dialog: ReactNode;
}

/** Paying an open item takes one step. A return needs its reason, and replacing a decision is confirmed. */
export function useDeciding(exception: ExceptionView, { onEngage, onDecided }: DecidingEvents): Deciding {
  const toast = useToast();
  const { pending, failure, make } = useChange();
  const [note, setNote] = useState('');
  const [proposal, setProposal] = useState<Proposal | null>(null);
  const { id, version, state } = exception;

  function pay(): void {
    if (pending || exception.decision === 'pay') return;
    onEngage?.();
    if (state !== 'open') {
      setProposal({ decision: 'pay', items: [exception], note });
      return;
    }
    make<ExceptionView>(
      () => callApi('POST', `/exceptions/${id}/decision`, { decision: 'pay', note, version }),
      (decided) => {
        toast(describeDecided([decided]));
        onDecided?.();
      },
    );
  }

  function giveBack(reason?: ReturnReason): void {
    if (pending) return;
    onEngage?.();
    setProposal({ decision: 'return', items: [exception], reason, note });
  }

  const dialog = proposal && (
    <DecisionDialog proposal={proposal} onDone={() => onDecided?.()} onClose={() => setProposal(null)} />
  );
  return { pending, failure, note, setNote, pay, giveBack, dialog };
}
