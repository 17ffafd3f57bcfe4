import type { Actor } from '@/lib/access/actor';
import { requireDuty } from '@/lib/access/authorize';
import { recordAudit } from '@/lib/audit/record-audit';
import { whatChanged } from '@/lib/audit/what-changed';
import { formatDate } from '@/lib/core/dates';
import { invalid } from '@/lib/core/errors';
import { db, transaction } from '@/lib/db/client';
import { lockName } from '@/lib/db/locks';
import { firstOpenDay } from '@/lib/ledger/booking';
import { type BankSettings, bankSettingsSchema, toListColumns } from './bank-settings';
import { bankToday } from './bank-today';
import { getBank } from './get-bank';

export const changeBankSettingsSchema = bankSettingsSchema.partial().strict();

export async function getBankSettings(actor: Actor): Promise<BankSettings> {
  requireDuty(actor, 'view_bank');
  return bankSettingsSchema.parse(await getBank());
}

/** The books of one banking day closed as the next ended. Were that next day struck out, they would open again. */
async function keepBooksClosed(before: BankSettings, { closedDays }: Partial<BankSettings>): Promise<void> {
  const day = firstOpenDay(before, await bankToday());
  if (!closedDays?.includes(day)) return;
  throw invalid(
    'closedDays',
    `Closing ${formatDate(day)} now would reopen the books for the banking day before it. Add it once another banking day has ended.`,
  );
}

/** An exception keeps its deadline as an instant, so no change here moves one that is already set. */
export function changeBankSettings(actor: Actor, changes: Partial<BankSettings>): Promise<BankSettings> {
  return transaction(async () => {
    requireDuty(actor, 'manage_bank');
    await lockName('bank-settings');
    const before = await getBankSettings(actor);
    await keepBooksClosed(before, changes);
    await db().bank.updateMany({ data: { ...changes, ...toListColumns({ ...before, ...changes }) } });
    const after = await getBankSettings(actor);
    const change = whatChanged(before, after);
    if (change) {
      await recordAudit(actor, {
        action: 'bank.settings_changed',
        subjectId: 'settings',
        clientId: null,
        summary: "Changed the bank's settings",
        ...change,
      });
    }
    return after;
  });
}
