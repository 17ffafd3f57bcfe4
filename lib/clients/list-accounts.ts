import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { accountScope } from '@/lib/access/authorize';
import { asUuid, idSchema } from '@/lib/core/inputs';
import { mapPage, type Page, pageRequestSchema } from '@/lib/core/page';
import { db } from '@/lib/db/client';
import type { Prisma } from '@/lib/db/generated/client';
import { CheckService, DecisionChoice, type Permission } from '@/lib/db/generated/enums';
import { keysetPage } from '@/lib/db/keyset';

export const accountViewSchema = z
  .object({
    id: z.string(),
    clientId: z.string(),
    clientName: z.string(),
    number: z.string(),
    nickname: z.string(),
    checkService: z.enum(CheckService),
    achService: z.boolean(),
    defaultDecision: z.enum(DecisionChoice),
    cutoffTime: z.string(),
    staleAfterDays: z.int(),
  })
  .meta({ id: 'Account' });
export type AccountView = z.infer<typeof accountViewSchema>;

const WITH_CLIENT = { client: { select: { name: true } } } as const;

function toAccountView(account: Prisma.AccountGetPayload<{ include: typeof WITH_CLIENT }>): AccountView {
  return accountViewSchema.parse({ ...account, clientName: account.client.name });
}

export const listAccountsSchema = pageRequestSchema.extend({ clientId: idSchema.optional() });

export async function listAccounts(
  actor: Actor,
  query: z.infer<typeof listAccountsSchema>,
): Promise<Page<AccountView>> {
  const where = { id: accountScope(actor, 'view'), clientId: query.clientId && asUuid(query.clientId) };
  const page = await keysetPage({ keys: [{ field: 'id', type: 'uuid' }], order: 'asc' }, query, (slice) =>
    db().account.findMany({ ...slice, where: { AND: [where, slice.where] }, include: WITH_CLIENT }),
  );
  return mapPage(page, toAccountView);
}

/** The open accounts on which the actor holds a permission, in the order that a form offers them. */
export async function accountChoices(actor: Actor, permission: Permission): Promise<AccountView[]> {
  const accounts = await db().account.findMany({
    where: { id: accountScope(actor, permission), closedAt: null },
    include: WITH_CLIENT,
    orderBy: [{ client: { name: 'asc' } }, { nickname: 'asc' }],
  });
  return accounts.map(toAccountView);
}
