import { isBankRole } from '@/lib/access/roles';
import { formatDate, fromUtcMidnight } from '@/lib/core/dates';
import { formatDollars, toCents } from '@/lib/core/money';
import { db } from '@/lib/db/client';
import type { Decision, IssuedCheck, Prisma } from '@/lib/db/generated/client';
import type { DecisionChoice, DecisionSource } from '@/lib/db/generated/enums';
import { REASON_LABELS, RETURN_REASON_LABELS } from '@/lib/exceptions/vocabulary';
import { BY_NOBODY, type LifeEvent } from './life-event';

const WITH_OUTCOME = {
  file: { select: { processedAt: true } },
  tellerInquiry: { select: { at: true } },
  exception: { include: { decisions: { orderBy: { id: 'asc' } } } },
} as const;
type Item = Prisma.PaidItemGetPayload<{ include: typeof WITH_OUTCOME }>;

const DECISION_TITLES: Record<DecisionSource, (choice: DecisionChoice | null) => string> = {
  person: (choice) => (choice === 'pay' ? 'Decided to pay' : 'Decided to return'),
  request: () => 'Payment sent for approval',
  approval: () => 'Payment approved',
  rejection: () => 'Payment not approved',
  lapse: () => 'Request to pay lapsed when the reasons changed',
  correction: () => 'Check number corrected',
  default: (choice) => `${choice === 'pay' ? 'Paid' : 'Returned'} by default at the cutoff`,
  late_issue: () => 'Paid once it matched',
};

function toDecided({ source, choice, returnReason, note, authorName, authorRole, at }: Decision): LifeEvent {
  const remarks = [returnReason && RETURN_REASON_LABELS[returnReason], note && `“${note}”`].filter(Boolean);
  return {
    ...BY_NOBODY,
    type: 'decided',
    at: at.toISOString(),
    title: DECISION_TITLES[source](choice),
    detail: remarks.length > 0 ? remarks.join(': ') : null,
    by: authorName,
    byBank: isBankRole(authorRole),
  };
}

function titleOf({ exception, disposition, kind }: Item): string {
  const presented = kind === 'ach' ? 'Presented by ACH' : 'Presented';
  if (exception)
    return `${presented}: ${exception.reasons.map((reason) => REASON_LABELS[reason]).join(', ')}`;
  return disposition === 'matched' ? `${presented}, matched and paid` : presented;
}

function toPresented(item: Item): LifeEvent {
  const { exception, file, tellerInquiry, postedDate, payee } = item;
  const at = exception?.openedAt ?? file?.processedAt ?? tellerInquiry?.at ?? postedDate;
  const amount = formatDollars(toCents(item.amountCents));
  return {
    ...BY_NOBODY,
    type: 'presented',
    at: at.toISOString(),
    title: titleOf(item),
    detail: `${amount}${payee === null ? '' : ` to ${payee}`}, posted ${formatDate(fromUtcMidnight(postedDate))}`,
    exceptionId: exception?.id ?? null,
  };
}

/** Each item that came with this number, one that was misread as it too, and each step of its decision. */
export async function itemEvents({ accountId, serial }: IssuedCheck): Promise<LifeEvent[]> {
  const misread = await db().exception.findMany({
    where: { accountId, misread: true, readSerial: serial },
    select: { itemId: true },
  });
  const items = await db().paidItem.findMany({
    where: {
      OR: [{ accountId, serial }, { id: { in: misread.map(({ itemId }) => itemId) } }],
      disposition: { notIn: ['repeat', 'backed_out'] },
    },
    include: WITH_OUTCOME,
    orderBy: { id: 'asc' },
  });
  return items.flatMap((item) => [toPresented(item), ...(item.exception?.decisions.map(toDecided) ?? [])]);
}
