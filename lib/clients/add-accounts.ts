import { z } from 'zod';
import type { Author } from '@/lib/access/actor';
import { recordAudit } from '@/lib/audit/record-audit';
import { getBank } from '@/lib/bank/get-bank';
import { conflict } from '@/lib/core/errors';
import { withoutLeadingZeros } from '@/lib/core/identifiers';
import { accountNumberSchema } from '@/lib/core/inputs';
import { db } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import { isUniqueViolation } from '@/lib/db/postgres-errors';
import { describeAccount } from './account-label';
import { accountSettingsSchema, settingsOf, toDateColumn } from './account-settings';
import { ACCOUNT_VIEW, type AccountView, toAccountView } from './account-view';

export const newAccountSchema = z.strictObject({
  number: accountNumberSchema,
  ...accountSettingsSchema.partial().shape,
  nickname: accountSettingsSchema.shape.nickname,
});
export type NewAccount = z.infer<typeof newAccountSchema>;

/** The caller holds the clients, and has looked for clashes. Only a race can still make one. */
export async function addAccounts(
  author: Author,
  accounts: readonly (NewAccount & { clientId: string })[],
): Promise<AccountView[]> {
  const [bank, createdAt] = [await getBank(), await currentTime()];
  const data = accounts.map((account) => ({
    ...account,
    canonicalNumber: withoutLeadingZeros(account.number),
    cutoffTime: account.cutoffTime ?? bank.cutoffTime,
    payeeStartDate: toDateColumn(account.payeeStartDate),
    createdAt,
  }));
  const added = await db()
    .account.createManyAndReturn({ data, include: ACCOUNT_VIEW })
    .catch((error: unknown) => {
      if (!isUniqueViolation(error)) throw error;
      throw conflict('account_exists', 'Someone has just added an account with the same number.');
    });
  await recordAudit(
    author,
    added.map((account) => ({
      action: 'account.created',
      subjectId: account.id,
      clientId: account.clientId,
      summary: `Added the account ${describeAccount(account)}`,
      after: settingsOf(account),
    })),
  );
  return added.map(toAccountView);
}
