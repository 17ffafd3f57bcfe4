import type { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { accountScope } from '@/lib/access/authorize';
import { asUuid, idSchema } from '@/lib/core/inputs';
import { mapPage, type Page, pageRequestSchema } from '@/lib/core/page';
import { db } from '@/lib/db/client';
import type { Prisma } from '@/lib/db/generated/client';
import { keysetPage } from '@/lib/db/keyset';
import { ACCOUNT_VIEW, type AccountView, toAccountView } from './account-view';
import { inState, stateSchema } from './state-filter';

export type { AccountView } from './account-view';

export const listAccountsSchema = pageRequestSchema.extend({
  clientId: idSchema.optional(),
  state: stateSchema.optional(),
});
type Filter = z.infer<typeof listAccountsSchema>;

function matching(actor: Actor, { clientId, state }: Filter): Prisma.AccountWhereInput {
  return { id: accountScope(actor, 'view'), clientId: clientId && asUuid(clientId), ...inState(state) };
}

export async function listAccounts(actor: Actor, filter: Filter): Promise<Page<AccountView>> {
  const where = matching(actor, filter);
  const page = await keysetPage({ keys: [{ field: 'id', type: 'uuid' }], order: 'asc' }, filter, (slice) =>
    db().account.findMany({ ...slice, where: { AND: [where, slice.where] }, include: ACCOUNT_VIEW }),
  );
  return mapPage(page, toAccountView);
}

export async function countAccounts(actor: Actor, filter: Filter): Promise<{ count: number }> {
  return { count: await db().account.count({ where: matching(actor, filter) }) };
}
