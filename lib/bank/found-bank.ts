import type { z } from 'zod';
import { SYSTEM } from '@/lib/access/actor';
import { recordAudit } from '@/lib/audit/record-audit';
import { conflict } from '@/lib/core/errors';
import { emailSchema, nameSchema } from '@/lib/core/inputs';
import { db, transaction } from '@/lib/db/client';
import type { BankMode } from '@/lib/db/generated/enums';
import { addUser } from '@/lib/users/add-user';
import { bankSettingsSchema, toListColumns } from './bank-settings';

export const bankSetupSchema = bankSettingsSchema
  .partial({ otherRoutingNumbers: true, cutoffTime: true, closedDays: true, accentColor: true })
  .extend({ adminEmail: emailSchema, adminName: nameSchema.optional() });
export type BankSetup = z.infer<typeof bankSetupSchema>;

/** Creates the bank and its first admin, who has no password yet. A sandbox's clock may be set from the start. */
export function foundBank(setup: BankSetup, mode: BankMode, sandboxNow?: Date): Promise<{ adminId: string }> {
  const { adminEmail, adminName = 'Bank admin', ...bank } = setup;
  return transaction(async () => {
    const { count } = await db().bank.createMany({
      data: { ...bank, ...toListColumns(bank), mode, sandboxNow },
      skipDuplicates: true,
    });
    if (count === 0) throw conflict('bank_exists', 'This database already holds a bank.');
    await db().accessLink.deleteMany({ where: { userId: null } });
    await recordAudit(SYSTEM, {
      action: 'bank.created',
      subjectId: bank.routingNumber,
      clientId: null,
      summary: `Set up ${bank.name}`,
      after: { ...bank, mode },
    });
    const admin = { email: adminEmail, name: adminName, role: 'bank_admin', clientId: null } as const;
    return { adminId: await addUser(SYSTEM, admin, []) };
  });
}
