import { type Cents, toTotalCents } from '@/lib/core/money';
import { db } from '@/lib/db/client';
import type { Prisma } from '@/lib/db/generated/client';

/** More go into a further file. This many of the largest checks still fit a cash letter's 14-digit total. */
const OUTCOMES_IN_A_FILE = 10_000;

const OUTCOME = {
  account: { select: { number: true } },
  item: { include: { origin: true, achEntry: true } },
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
