import { describeAccount } from '@/lib/clients/account-label';
import type { Prisma } from '@/lib/db/generated/client';
import { type Grant, tidy } from './grants';
import { ALL_ACCOUNTS } from './vocabulary';

export const STORED_GRANTS = {
  select: { accountId: true, permissions: true, account: { select: { nickname: true, number: true } } },
} as const;

export function toGrants(rows: readonly Prisma.EntitlementGetPayload<typeof STORED_GRANTS>[]): Grant[] {
  return tidy(
    rows.map(({ account, ...row }) => ({
      ...row,
      accountLabel: account ? describeAccount(account) : ALL_ACCOUNTS,
    })),
  );
}

export function toRows(grants: readonly Grant[]): { createMany: { data: Omit<Grant, 'accountLabel'>[] } } {
  return { createMany: { data: grants.map(({ accountId, permissions }) => ({ accountId, permissions })) } };
}
