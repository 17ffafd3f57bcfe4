import type { Prisma } from '@/lib/db/generated/client';

/** Naming the decision keeps this false, rather than null, for a paid item, so that it can be negated. */
const CORRECTIONS_TO_DO: Prisma.ExceptionWhereInput = {
  OR: [{ misread: true }, { decision: 'return', returnReason: 'encoding_error' }],
  correctionDoneAt: null,
};

/** Items whose image or file may still be needed. A return has left once a decision file reports it. */
export function unsettledItems(settledBy: Date): Prisma.PaidItemWhereInput {
  return {
    OR: [
      { disposition: 'pending' },
      { payeeReading: { state: { not: 'settled' } } },
      { exception: { OR: [{ decisionFileId: null }, { closedAt: { gte: settledBy } }, CORRECTIONS_TO_DO] } },
    ],
  };
}
