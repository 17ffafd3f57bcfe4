import { z } from 'zod';
import { requireDuty } from '@/lib/access/authorize';
import { bankSettingsSchema } from '@/lib/bank/bank-settings';
import {
  changeBankSettings,
  changeBankSettingsSchema,
  getBankSettings,
} from '@/lib/bank/change-bank-settings';
import { changeLogo, removeLogo } from '@/lib/bank/change-logo';
import { getBranding, logoViewSchema } from '@/lib/bank/get-branding';
import { sandboxClockSchema, setSandboxClock } from '@/lib/bank/set-sandbox-clock';
import { json, upload } from '../operation';

const logoRecordSchema = z.object({
  id: z.string(),
  status: z.literal('processed'),
  logo: logoViewSchema.nullable(),
});

/** An upload answers with a file's record. A logo needs no job, so its record is finished at once. */
async function logoRecord(): Promise<z.infer<typeof logoRecordSchema>> {
  return { id: 'logo', status: 'processed', logo: (await getBranding()).logo };
}

export const BANK = [
  json({
    method: 'GET',
    path: '/bank/settings',
    name: 'getBankSettings',
    summary: "Get the bank's name, routing numbers, calendar and color",
    needs: ['view_bank'],
    answer: bankSettingsSchema,
    run: ({ actor }) => getBankSettings(actor),
  }),
  json({
    method: 'PATCH',
    path: '/bank/settings',
    name: 'updateBankSettings',
    summary: "Change the bank's settings. Deadlines already set stay as they are",
    needs: ['manage_bank'],
    body: changeBankSettingsSchema,
    answer: bankSettingsSchema,
    run: ({ actor, body }) => changeBankSettings(actor, body),
  }),
  upload({
    path: '/bank/logo',
    name: 'setLogo',
    summary: "Set the bank's logo, from a PNG or JPEG",
    needs: ['manage_bank'],
    answer: logoRecordSchema,
    admit: ({ actor }) => requireDuty(actor, 'manage_bank'),
    run: ({ actor, file }) => changeLogo(actor, file).then(logoRecord),
    reload: logoRecord,
  }),
  json({
    method: 'DELETE',
    path: '/bank/logo',
    name: 'deleteLogo',
    summary: "Remove the bank's logo",
    needs: ['manage_bank'],
    answer: logoRecordSchema,
    run: ({ actor }) => removeLogo(actor).then(logoRecord),
  }),
  json({
    method: 'POST',
    path: '/sandbox/clock',
    name: 'setSandboxClock',
    summary: "Set a sandbox's clock, and run all that is due by then",
    needs: ['manage_bank'],
    body: sandboxClockSchema,
    answer: z.object({ now: z.iso.datetime() }),
    run: async ({ actor, body }) => {
      const now = new Date(body.now);
      await setSandboxClock(actor, now);
      return { now: now.toISOString() };
    },
  }),
];
