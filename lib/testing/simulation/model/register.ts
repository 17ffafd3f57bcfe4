import { isDeepStrictEqual } from 'node:util';
import type { Answer, Row, StepOf } from '../steps';
import { accountOf } from '../world';
import { holdForApproval } from './approvals';
import { matchAgain } from './exceptions';
import { type Check, checkOf, claimsOn, type Entry, isUndecided, type Model, statusOf } from './state';

/** An item that is to be returned keeps other items from its check, and of rows only a cleared one. */
function isOutOfReach(model: Model, check: Check, type: Row['type']): boolean {
  if (statusOf(model, check) === 'paid') return true;
  const claims = claimsOn(model, check);
  if (type === 'cleared') return claims.length > 0;
  const undecided = claims.filter(isUndecided);
  const isLateIssue =
    type === 'issue' &&
    !check.entry &&
    undecided.some(({ exception }) => exception.reasons.includes('paid_not_issued'));
  return undecided.length > 0 && !isLateIssue;
}

/** The reason for which a row is skipped, or else the check as the row leaves it. */
function effectOf(model: Model, row: Row): { skip?: string; after?: Entry } {
  const { type, cents, date, payee } = row;
  const check = checkOf(model, row);
  const { entry } = check;
  if (isOutOfReach(model, check, type)) return { skip: 'already_paid' };

  if (type === 'delete_issue') return entry?.state === 'issued' ? {} : { skip: 'not_found' };
  if (type === 'delete_void') {
    if (entry?.state !== 'void') return { skip: 'not_found' };
    return entry.wasIssued ? { after: { ...entry, state: 'issued' } } : {};
  }
  const state = ({ issue: 'issued', void: 'void', stop: 'stopped', cleared: 'cleared' } as const)[type];
  if (!entry) return { after: { state, wasIssued: type === 'issue', cents, date, payee: payee || null } };
  const cancels = { void: ['issued'], stop: ['issued', 'void'] }[type]?.includes(entry.state);
  return cancels ? { after: { ...entry, state } } : { skip: 'duplicate' };
}

export function applyRow(model: Model, row: Row, file?: string): string {
  const { skip, after } = effectOf(model, row);
  if (skip) return skip;
  const check = checkOf(model, row);
  check.changes.push({ file, before: check.entry });
  check.entry = after;
  if (row.type === 'issue') matchAgain(model, check);
  return 'applied';
}

export function changeByHand(model: Model, { row }: StepOf<'by_hand'>): Answer {
  const { skip } = effectOf(model, row);
  if (skip) return { outcome: skip };
  if (row.type !== 'issue' && row.type !== 'delete_void') return { outcome: applyRow(model, row) };

  const check = checkOf(model, row);
  const asAsked = check.entry;
  const { client } = accountOf(row.account);
  const cents = asAsked?.cents ?? row.cents;
  if (check.request?.state === 'pending' && cents >= client.approvalFromCents)
    return { outcome: 'awaiting_approval' };
  const request = holdForApproval(model, client, {
    kind: 'manual_issue',
    cents,
    approve() {
      const hasChanged = !isDeepStrictEqual(check.entry, asAsked);
      const refusal = effectOf(model, row).skip ?? (hasChanged ? 'changed' : undefined);
      if (!refusal) applyRow(model, row);
      return refusal;
    },
  });
  if (request) check.request = request;
  return { outcome: request ? 'held' : applyRow(model, row) };
}
