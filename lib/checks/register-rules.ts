import type { CalendarDate } from '@/lib/core/dates';
import type { Cents } from '@/lib/core/money';
import type { CheckState, RowType, SkipReason } from '@/lib/db/generated/enums';
import { deletes } from '@/lib/formats/issue-file/record';

/** What a row says about its check, beyond which check it is. */
export interface CheckDetails {
  amountCents: Cents;
  issueDate: CalendarDate | null;
  voidDate: CalendarDate | null;
  payee: string | null;
  payeeCutAt: number | null;
  payeeAddress: string | null;
  notes: string | null;
}

/** The client's side of a check, which is all that a row can change. */
export interface CheckEntry extends CheckDetails {
  state: CheckState;
  wasIssued: boolean;
}

/**
 * The bank's side. `presented` is paid or waiting for a decision; `awaiting_issue` is waiting as an
 * undecided "paid, not issued", which a late issue may still answer. `unsettled` asks for no decision, but
 * may yet be paid: its item is to be returned at the cutoff, or waits for its payee to be read.
 */
export type Standing = 'free' | 'unsettled' | 'awaiting_issue' | 'presented';

export function isPresented(standing: Standing): boolean {
  return standing === 'awaiting_issue' || standing === 'presented';
}

export type RowOutcome = { skip: SkipReason } | { skip: null; entry: CheckEntry };

/** The state in which each kind of row adds a check that the register does not have. */
export const STATE_WHEN_ADDED = {
  issue: { state: 'issued', wasIssued: true },
  void: { state: 'void', wasIssued: false },
  stop: { state: 'stopped', wasIssued: false },
  cleared: { state: 'cleared', wasIssued: true },
} as const;

/** A deleted check keeps its row, for its history, but says nothing about an item presented later. */
export const UNISSUED: CheckEntry = {
  state: 'unissued',
  wasIssued: false,
  amountCents: 0,
  issueDate: null,
  voidDate: null,
  payee: null,
  payeeCutAt: null,
  payeeAddress: null,
  notes: null,
};

const applied = (entry: CheckEntry): RowOutcome => ({ skip: null, entry });

const removed = ({ amountCents }: CheckEntry): RowOutcome => applied({ ...UNISSUED, amountCents });

function applyToUnknown(type: RowType, details: CheckDetails): RowOutcome {
  if (deletes(type)) return { skip: 'not_found' };
  return applied({ ...details, ...STATE_WHEN_ADDED[type] });
}

/** What one row does to one check. Files and changes made by hand all go through here. */
export function applyRow(
  entry: CheckEntry | null,
  standing: Standing,
  type: RowType,
  details: CheckDetails,
): RowOutcome {
  const unknown = entry === null || entry.state === 'unissued';
  const lateIssue = standing === 'awaiting_issue' && unknown && type === 'issue';
  if ((isPresented(standing) && !lateIssue) || entry?.state === 'cleared') return { skip: 'already_paid' };
  // A cleared check counts as paid, so the item would pay it again without being marked as a duplicate.
  if (standing === 'unsettled' && type === 'cleared') return { skip: 'already_paid' };
  if (unknown) return applyToUnknown(type, details);

  switch (type) {
    case 'issue':
    case 'cleared':
      return { skip: 'duplicate' };
    case 'void':
      if (entry.state !== 'issued') return { skip: 'duplicate' };
      return applied({ ...entry, state: 'void', voidDate: details.voidDate });
    case 'stop':
      if (entry.state === 'stopped') return { skip: 'duplicate' };
      return applied({ ...entry, state: 'stopped', voidDate: details.voidDate });
    case 'delete_issue':
      return entry.state === 'issued' ? removed(entry) : { skip: 'not_found' };
    case 'delete_void':
      if (entry.state !== 'void') return { skip: 'not_found' };
      return entry.wasIssued ? applied({ ...entry, state: 'issued', voidDate: null }) : removed(entry);
  }
}

/** Only an outstanding check can be edited. What a file said about its payee goes with that payee. */
export function applyEdit(
  entry: CheckEntry | null,
  standing: Standing,
  edits: Partial<CheckDetails>,
): RowOutcome {
  if (isPresented(standing) || entry?.state === 'cleared') return { skip: 'already_paid' };
  if (entry?.state !== 'issued') return { skip: 'not_found' };
  const edited = { ...entry, ...edits };
  return applied(edited.payee === entry.payee ? edited : { ...edited, payeeCutAt: null, payeeAddress: null });
}
