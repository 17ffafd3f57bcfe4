import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { requireDuty } from '@/lib/access/authorize';
import { recordAudit } from '@/lib/audit/record-audit';
import { db, transaction } from '@/lib/db/client';
import { X9Encoding, X9Framing } from '@/lib/db/generated/enums';
import { routingNumberSchema } from './bank-settings';
import { expectedFilesSchema } from './expected-files';
import { getBank } from './get-bank';

const SETTINGS = {
  reviewsPayees: z.boolean().describe('Operators see payee exceptions before their clients do.'),
  paidCheckCodes: z
    .array(z.string().regex(/^[4-9]\d\d$/, 'Give three-digit debit codes, such as 474.'))
    .describe('BAI2 type codes that mean a paid check, besides 475.'),
  serialLeadsOnUs: z.boolean().describe('Checks carry their number before the account, in the On-Us field.'),
  returnRoutingNumber: routingNumberSchema.nullable().describe('The exchange that X9 return files go to.'),
  achOperatorRoutingNumber: routingNumberSchema
    .nullable()
    .describe('The operator that NACHA return files go to.'),
  intuitBankId: z
    .string()
    .regex(/^\d{1,10}$/, 'Enter the digits that Intuit gave the bank.')
    .nullable()
    .describe("Intuit's ID for the bank (INTU.BID), which QuickBooks exports need."),
  returnEncoding: z.enum(X9Encoding),
  returnFraming: z.enum(X9Framing),
  expectedFiles: expectedFilesSchema,
};

export const fileSettingsSchema = z.object(SETTINGS).meta({ id: 'FileSettings' });
export type FileSettings = z.infer<typeof fileSettingsSchema>;

export const changeFileSettingsSchema = z.strictObject(SETTINGS).partial();

export async function getFileSettings(actor: Actor): Promise<FileSettings> {
  requireDuty(actor, 'view_bank');
  return fileSettingsSchema.parse(await getBank());
}

export function changeFileSettings(actor: Actor, changes: Partial<FileSettings>): Promise<FileSettings> {
  return transaction(async () => {
    requireDuty(actor, 'manage_bank');
    const before = await getFileSettings(actor);
    await db().bank.updateMany({ data: changes });
    const after = await getFileSettings(actor);
    await recordAudit(actor, {
      action: 'bank.file_settings_changed',
      subjectId: 'file settings',
      clientId: null,
      summary: "Changed how the bank's files are handled",
      before,
      after,
    });
    return after;
  });
}
