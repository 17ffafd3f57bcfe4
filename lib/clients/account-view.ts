import { z } from 'zod';
import type { Prisma } from '@/lib/db/generated/client';
import { accountSettingsSchema, settingsOf } from './account-settings';

export const accountViewSchema = z
  .object({
    id: z.string(),
    clientId: z.string(),
    clientName: z.string(),
    number: z.string(),
    ...accountSettingsSchema.shape,
    closedAt: z.iso.datetime().nullable(),
  })
  .meta({ id: 'Account' });
export type AccountView = z.infer<typeof accountViewSchema>;

export const ACCOUNT_VIEW = { client: { select: { name: true } } } as const;

export function toAccountView(
  account: Prisma.AccountGetPayload<{ include: typeof ACCOUNT_VIEW }>,
): AccountView {
  return {
    id: account.id,
    clientId: account.clientId,
    clientName: account.client.name,
    number: account.number,
    ...settingsOf(account),
    closedAt: account.closedAt?.toISOString() ?? null,
  };
}
