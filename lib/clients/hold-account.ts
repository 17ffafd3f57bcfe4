import type { Actor } from '@/lib/access/actor';
import { requireDuty } from '@/lib/access/authorize';
import { db } from '@/lib/db/client';
import type { Account } from '@/lib/db/generated/client';
import { holdAccounts } from '@/lib/exceptions/cutoff/hold-accounts';
import { getAccount } from './get-account';
import { lockClients } from './hold-client';

/**
 * An account, for the bank to change. No file is matched half under its old settings, and what was overdue has
 * taken the default that stood at its deadline.
 */
export async function holdAccount(actor: Actor, id: string): Promise<Account> {
  requireDuty(actor, 'manage_clients');
  const seen = await getAccount(actor, id);
  await lockClients([seen.clientId]);
  await holdAccounts([seen.id]);
  return db().account.findUniqueOrThrow({ where: { id: seen.id } });
}
