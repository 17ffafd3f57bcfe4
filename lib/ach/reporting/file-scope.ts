import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { accountScope, may, requirePermission } from '@/lib/access/authorize';
import type { Bank } from '@/lib/bank/get-bank';
import { accountFilterSchema } from '@/lib/clients/account-filter';
import { findClient } from '@/lib/clients/find-client';
import { notFound } from '@/lib/core/errors';
import { withoutLeadingZeros } from '@/lib/core/identifiers';
import { asUuid, dateSchema } from '@/lib/core/inputs';
import { db } from '@/lib/db/client';
import { dateRange } from '@/lib/db/filters';
import type { Account, Prisma } from '@/lib/db/generated/client';
import { RECEIVED } from '../entries/received-entries';

export const achFileFilterSchema = z
  .object({
    ...accountFilterSchema.shape,
    postedFrom: dateSchema.optional(),
    postedTo: dateSchema.optional(),
  })
  .refine(({ postedFrom, postedTo }) => !postedFrom || !postedTo || postedFrom <= postedTo, {
    path: ['postedTo'],
    error: 'Enter a date on or after the first one.',
  });
export type AchFileFilter = z.infer<typeof achFileFilterSchema>;

/** What a reporting file covers. It is always one client's, whoever asks for it. */
export interface FileScope {
  client: { id: string; name: string };
  /** Null for every account of the client's on which the actor may run reports. */
  account: Account | null;
  accountIds: string[];
  items: Prisma.PaidItemWhereInput;
}

/** Who a file is from and for, and when it was made. */
export interface FileContext {
  bank: Bank;
  client: FileScope['client'];
  now: Date;
}

async function findNamedAccount(actor: Actor, filter: AchFileFilter): Promise<Account | null> {
  if ((filter.account ?? filter.accountId) === undefined) return null;
  const account = await db().account.findFirst({
    where: {
      id: filter.accountId && asUuid(filter.accountId),
      canonicalNumber: filter.account && withoutLeadingZeros(filter.account),
      clientId: filter.clientId && asUuid(filter.clientId),
    },
  });
  if (!account || !(may(actor, 'view', account.id) || may(actor, 'run_reports', account.id))) {
    throw notFound('account');
  }
  requirePermission(actor, 'run_reports', account.id);
  return account;
}

export async function findFileScope(actor: Actor, filter: AchFileFilter): Promise<FileScope> {
  const entitled = accountScope(actor, 'run_reports');
  const account = await findNamedAccount(actor, filter);
  const client = await findClient(actor, account?.clientId ?? filter.clientId);
  const accounts = account
    ? [account]
    : await db().account.findMany({
        where: { id: entitled, clientId: client.id },
        select: { id: true },
        orderBy: { number: 'asc' },
      });
  const accountIds = accounts.map(({ id }) => id);
  return {
    client,
    account,
    accountIds,
    items: {
      ...RECEIVED,
      accountId: { in: accountIds },
      postedDate: dateRange(filter.postedFrom, filter.postedTo),
    },
  };
}
