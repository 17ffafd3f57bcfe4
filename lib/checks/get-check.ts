import type { Actor } from '@/lib/access/actor';
import { accountScope } from '@/lib/access/authorize';
import { notFound } from '@/lib/core/errors';
import { db } from '@/lib/db/client';
import { CHECK_VIEW, type CheckView, HAS_STATUS, toCheckView } from './check-view';

export async function getCheck(actor: Actor, id: string): Promise<CheckView> {
  const accountId = accountScope(actor, 'view');
  const check =
    /^\d{1,18}$/.test(id) &&
    (await db().issuedCheck.findFirst({
      where: { ...HAS_STATUS, id: BigInt(id), accountId },
      include: CHECK_VIEW,
    }));
  if (!check) throw notFound('check');
  return toCheckView(check);
}
