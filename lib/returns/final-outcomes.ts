import { fromUtcMidnight } from '@/lib/core/dates';
import { type Cents, toCents, toTotalCents } from '@/lib/core/money';
import { db } from '@/lib/db/client';
import type { Prisma } from '@/lib/db/generated/client';
import { x9OriginSchema } from '@/lib/formats/x9/origin';
import { X9_RETURN_CODES } from '@/lib/formats/x9/return-reasons';
import type { ReturnItem } from '@/lib/formats/x9/outgoing';

/** More go into a further file. This many of the largest checks still fit a cash letter's 14-digit total. */
const OUTCOMES_IN_A_FILE = 10_000;

const OUTCOME = {
  account: { select: { number: true } },
  item: { include: { origin: true } },
  decisions: { orderBy: { id: 'desc' }, take: 1 },
} as const;

export type Outcome = Prisma.ExceptionGetPayload<{ include: typeof OUTCOME }>;

/** Final outcomes that the core has not been told of, with deadlines in the given span. */
export function unreportedOutcomes(from: Date, until: Date): Promise<Outcome[]> {
  return db().exception.findMany({
    where: { decisionFileId: null, closedAt: { not: null }, deadline: { gte: from, lte: until } },
    include: OUTCOME,
    orderBy: [{ deadline: 'asc' }, { itemId: 'asc' }],
    take: OUTCOMES_IN_A_FILE,
  });
}

export function totalOf(outcomes: readonly Outcome[]): Cents {
  return toTotalCents(outcomes.reduce((total, { amountCents }) => total + amountCents, 0n));
}

function isCheckReason(reason: string | null): reason is ReturnItem['reason'] {
  return reason !== null && reason in X9_RETURN_CODES;
}

/** Null for anything but a returned check. It goes back as it came, so a misread serial stays misread. */
export function toReturnItem({
  kind,
  returnReason,
  account,
  item,
  misread,
  readSerial,
}: Outcome): ReturnItem | null {
  if (kind !== 'check' || !isCheckReason(returnReason)) return null;
  return {
    account: account.number,
    serial: (misread ? readSerial : item.serial)?.toString() ?? null,
    amountCents: toCents(item.amountCents),
    postedDate: fromUtcMidnight(item.postedDate),
    reference: item.reference,
    reason: returnReason,
    x9: item.origin ? x9OriginSchema.parse(item.origin.x9) : undefined,
  };
}
