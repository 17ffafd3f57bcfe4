import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { recordAudit } from '@/lib/audit/record-audit';
import { whatChanged } from '@/lib/audit/what-changed';
import { conflict } from '@/lib/core/errors';
import { db, transaction } from '@/lib/db/client';
import { describeAccount } from './account-label';
import { type AccountSettings, accountSettingsSchema, settingsOf, toDateColumn } from './account-settings';
import { ACCOUNT_VIEW, type AccountView, toAccountView } from './account-view';
import { refuseClash } from './find-clashes';
import { holdAccount } from './hold-account';

export const updateAccountSchema = z
  .strictObject({
    ...accountSettingsSchema.shape,
    number: z.never("An account's number never changes. Close the account, and add another."),
  })
  .partial();

/** Exceptions already raised keep their reasons and deadlines. Those undecided take the default as it then stands. */
export function updateAccount(
  actor: Actor,
  id: string,
  changes: Partial<AccountSettings>,
): Promise<AccountView> {
  return transaction(async () => {
    const before = await holdAccount(actor, id);
    if (before.closedAt)
      throw conflict('account_closed', `${describeAccount(before)} is closed. Reopen it first.`);
    if (changes.code && changes.code !== before.code)
      await refuseClash({ clientId: before.clientId, code: changes.code });

    const after = await db().account.update({
      where: { id: before.id },
      data: { ...changes, payeeStartDate: toDateColumn(changes.payeeStartDate) },
      include: ACCOUNT_VIEW,
    });
    const change = whatChanged(settingsOf(before), settingsOf(after));
    if (change) {
      await recordAudit(actor, {
        action: 'account.updated',
        subjectId: after.id,
        clientId: after.clientId,
        summary: `Changed the settings of ${describeAccount(after)}`,
        ...change,
      });
    }
    return toAccountView(after);
  });
}
