import type { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { requireDuty } from '@/lib/access/authorize';
import { getBank } from '@/lib/bank/get-bank';
import { asUuid, idSchema } from '@/lib/core/inputs';
import { mapPage, type Page, pageRequestSchema } from '@/lib/core/page';
import { db } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import type { Prisma } from '@/lib/db/generated/client';
import { keysetPage } from '@/lib/db/keyset';
import { EXPECTATION_VIEW, type ExpectationView, toExpectationView } from './expectation-view';

export const expectationFilterSchema = pageRequestSchema.extend({ clientId: idSchema.optional() });
type Filter = z.infer<typeof expectationFilterSchema>;

const BY_DUE_TIME = {
  keys: [
    { field: 'dueTime', type: 'text' },
    { field: 'id', type: 'uuid' },
  ],
  order: 'asc',
} as const;

function matching(actor: Actor, { clientId }: Filter): Prisma.FileExpectationWhereInput {
  requireDuty(actor, 'view_client_access');
  return { AND: { clientId: actor.clientId ?? undefined }, clientId: clientId && asUuid(clientId) };
}

export async function listExpectations(actor: Actor, filter: Filter): Promise<Page<ExpectationView>> {
  const [where, bank, now] = [matching(actor, filter), await getBank(), await currentTime()];
  const page = await keysetPage(BY_DUE_TIME, filter, (slice) =>
    db().fileExpectation.findMany({
      ...slice,
      where: { AND: [where, slice.where] },
      include: EXPECTATION_VIEW,
    }),
  );
  return mapPage(page, (row) => toExpectationView(row, bank, now));
}

export async function countExpectations(actor: Actor, filter: Filter): Promise<{ count: number }> {
  return { count: await db().fileExpectation.count({ where: matching(actor, filter) }) };
}
