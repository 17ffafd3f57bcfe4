import type { Actor } from '@/lib/access/actor';
import { getBank } from '@/lib/bank/get-bank';
import { addDays, toUtcMidnight } from '@/lib/core/dates';
import { Refusal } from '@/lib/core/errors';
import { countOf } from '@/lib/core/text';
import { dateIn, instantIn } from '@/lib/core/time-zone';
import { currentTime } from '@/lib/db/clock';
import type { CheckState, Prisma } from '@/lib/db/generated/client';
import { readRetention, type Retention } from './retention-settings';

/**
 * Filters for what is still in a client's history. Only searches and record pages carry them: matching,
 * duplicate detection and changes to the register must see every row.
 */
export interface History {
  checks: Prisma.IssuedCheckWhereInput;
  exceptions: Prisma.ExceptionWhereInput;
  achEntries: Prisma.PaidItemWhereInput;
  inquiries: Prisma.TellerInquiryWhereInput;
}
export type HistoryKind = keyof History;

const EVERYTHING: History = { checks: {}, exceptions: {}, achEntries: {}, inquiries: {} };

const WITHDRAWN: CheckState[] = ['void', 'stopped'];

/** A check without the date cannot be known to be old. */
function since(field: 'issueDate' | 'voidDate', first: Date): Prisma.IssuedCheckWhereInput {
  return { OR: [{ [field]: { gte: first } }, { [field]: null }] };
}

function checksSince(settled: Date, issued: Date): Prisma.IssuedCheckWhereInput {
  return {
    OR: [
      { presence: 'waiting' },
      { presence: 'paid', paidDate: { gte: settled } },
      { presence: 'paid', paidDate: null, ...since('issueDate', settled) },
      { presence: 'none', state: { in: WITHDRAWN }, ...since('voidDate', settled) },
      { presence: 'none', state: { notIn: WITHDRAWN }, ...since('issueDate', issued) },
    ],
  };
}

/** The bank's own people see everything. What is still to be decided is shown however old it is. */
export async function historyFor(actor: Actor): Promise<History> {
  if (actor.clientId === null) return EVERYTHING;
  const [{ historyDays, outstandingYears }, { timeZone }] = [await readRetention(), await getBank()];
  const today = dateIn(timeZone, await currentTime());
  const firstDay = addDays(today, -historyDays);
  const firstInstant = instantIn(timeZone, firstDay, '00:00');
  const firstIssued = toUtcMidnight(today);
  firstIssued.setUTCFullYear(firstIssued.getUTCFullYear() - outstandingYears);

  const exceptions = { OR: [{ closedAt: null }, { closedAt: { gte: firstInstant } }] };
  return {
    checks: checksSince(toUtcMidnight(firstDay), firstIssued),
    exceptions,
    achEntries: { OR: [{ postedDate: { gte: toUtcMidnight(firstDay) } }, { exception: exceptions }] },
    inquiries: { at: { gte: firstInstant } },
  };
}

const SHOWN: Record<HistoryKind, string> = {
  checks: 'Paid, void and stopped checks',
  exceptions: 'Closed exceptions',
  achEntries: 'ACH entries',
  inquiries: 'Teller inquiries',
};

export function describeHistory(kind: HistoryKind, { historyDays, outstandingYears }: Retention): string {
  const outstanding =
    kind === 'checks' ? `, and outstanding ones for ${countOf(outstandingYears, 'year')}` : '';
  return `${SHOWN[kind]} are shown for ${countOf(historyDays, 'day')}${outstanding}. The bank keeps older ones.`;
}

export async function leftHistory(kind: HistoryKind): Promise<Refusal> {
  return new Refusal('not_found', 'left_history', describeHistory(kind, await readRetention()));
}
