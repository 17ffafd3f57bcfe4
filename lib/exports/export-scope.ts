import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { accountScope, may, requirePermission } from '@/lib/access/authorize';
import { accountFilterSchema } from '@/lib/clients/account-filter';
import { findClient } from '@/lib/clients/find-client';
import type { CalendarDate } from '@/lib/core/dates';
import { notFound } from '@/lib/core/errors';
import { withoutLeadingZeros } from '@/lib/core/identifiers';
import { asUuid, dateSchema } from '@/lib/core/inputs';
import { db } from '@/lib/db/client';
import type { Account } from '@/lib/db/generated/client';

export const exportFilterSchema = z
  .object({ ...accountFilterSchema.shape, from: dateSchema.optional(), to: dateSchema.optional() })
  .refine(({ from, to }) => !from || !to || from <= to, {
    path: ['to'],
    error: 'Enter a date on or after the first one.',
  });
export type ExportFilter = z.infer<typeof exportFilterSchema>;

/** What an export covers. It is always one client's, whoever asks for it. */
export interface ExportScope {
  client: { id: string; name: string };
  /** Null when none was named. */
  account: Account | null;
  /** The one named, or else all of the client's on which the actor may run reports, by number. */
  accounts: Account[];
  /** Posted dates, both included. Either end may be open. */
  from: CalendarDate | undefined;
  to: CalendarDate | undefined;
}

async function findNamedAccount(actor: Actor, filter: ExportFilter): Promise<Account | null> {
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

export async function findExportScope(actor: Actor, filter: ExportFilter): Promise<ExportScope> {
  const entitled = accountScope(actor, 'run_reports');
  const account = await findNamedAccount(actor, filter);
  const client = await findClient(actor, account?.clientId ?? filter.clientId);
  const accounts = account
    ? [account]
    : await db().account.findMany({
        where: { id: entitled, clientId: client.id },
        orderBy: { number: 'asc' },
      });
  return { client, account, accounts, from: filter.from, to: filter.to };
}
