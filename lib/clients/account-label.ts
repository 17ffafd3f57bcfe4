import { z } from 'zod';
import { maskAccount } from '@/lib/core/identifiers';
import type { Prisma } from '@/lib/db/generated/client';

/** How a record names the account that it belongs to. */
export const accountLabelSchema = z.object({
  account: z.string().describe('The account number, as the bank entered it.'),
  accountId: z.string(),
  accountNickname: z.string(),
  clientId: z.string(),
  clientName: z.string(),
});
export type AccountLabel = z.infer<typeof accountLabelSchema>;

export const ACCOUNT_LABEL = {
  id: true,
  number: true,
  nickname: true,
  client: { select: { id: true, name: true } },
} as const;

export function toAccountLabel(
  account: Prisma.AccountGetPayload<{ select: typeof ACCOUNT_LABEL }>,
): AccountLabel {
  return {
    account: account.number,
    accountId: account.id,
    accountNickname: account.nickname,
    clientId: account.client.id,
    clientName: account.client.name,
  };
}

/** `Payables ••0300` */
export function describeAccount(account: { nickname: string; number: string }): string {
  return `${account.nickname} ${maskAccount(account.number)}`;
}
