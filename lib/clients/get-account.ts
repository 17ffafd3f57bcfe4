import type { Actor } from '@/lib/access/actor';
import { accountScope } from '@/lib/access/authorize';
import { notFound } from '@/lib/core/errors';
import { asUuid } from '@/lib/core/inputs';
import { db } from '@/lib/db/client';
import { ACCOUNT_VIEW, type AccountView, toAccountView } from './account-view';

export async function getAccount(actor: Actor, id: string): Promise<AccountView> {
  const account = await db().account.findFirst({
    where: { AND: [{ id: asUuid(id) }, { id: accountScope(actor, 'view') }] },
    include: ACCOUNT_VIEW,
  });
  if (!account) throw notFound('account');
  return toAccountView(account);
}
