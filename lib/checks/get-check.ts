import type { Actor } from '@/lib/access/actor';
import { accountScope } from '@/lib/access/authorize';
import { notFound } from '@/lib/core/errors';
import { db } from '@/lib/db/client';
import type { Prisma } from '@/lib/db/generated/client';
import { requireInHistory } from '@/lib/retention/require-in-history';
import { CHECK_VIEW, type CheckView, HAS_STATUS, type StoredCheck, toCheckView } from './check-view';

const CHECK_ID = /^\d{1,18}$/;

/** Those of the checks that the actor may view. */
export function findChecks(
  actor: Actor,
  ids: readonly string[],
  where: Prisma.IssuedCheckWhereInput = {},
): Promise<StoredCheck[]> {
  const id = { in: ids.filter((text) => CHECK_ID.test(text)).map(BigInt) };
  return db().issuedCheck.findMany({
    where: { ...where, id, accountId: accountScope(actor, 'view') },
    include: CHECK_VIEW,
    orderBy: { id: 'asc' },
  });
}

export async function getCheck(actor: Actor, id: string): Promise<CheckView> {
  const [check] = await findChecks(actor, [id], HAS_STATUS);
  if (!check) throw notFound('check');
  return toCheckView(check);
}

/** To show. A change uses `getCheck`, so that an old check is refused for its real reason. */
export async function viewCheck(actor: Actor, id: string): Promise<CheckView> {
  const check = await getCheck(actor, id);
  await requireInHistory(actor, 'checks', check.id);
  return check;
}
