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
    summary: "Get the bank's name, routing numbers, calendar and colour",
    answer: bankSettingsSchema,
    run: ({ actor }) => getBankSettings(actor),
  }),
  json({
    method: 'PATCH',
    path: '/bank/settings',
    summary: "Change the bank's settings. Deadlines already set stay as they are",
    body: changeBankSettingsSchema,
    answer: bankSettingsSchema,
    run: ({ actor, body }) => changeBankSettings(actor, body),
  }),
  upload({
    path: '/bank/logo',
    summary: "Set the bank's logo, from a PNG or JPEG",
    answer: logoRecordSchema,
    admit: ({ actor }) => requireDuty(actor, 'manage_bank'),
    run: ({ actor, file }) => changeLogo(actor, file).then(logoRecord),
    reload: logoRecord,
  }),
  json({
    method: 'DELETE',
    path: '/bank/logo',
    summary: "Remove the bank's logo",
    answer: logoRecordSchema,
    run: ({ actor }) => removeLogo(actor).then(logoRecord),
  }),
  json({
    method: 'POST',
    path: '/sandbox/clock',
    summary: "Set a sandbox's clock, and run all that is due by then",
    body: sandboxClockSchema,
    answer: z.object({ now: z.iso.datetime() }),
    run: async ({ actor, body }) => {
      const now = new Date(body.now);
      await setSandboxClock(actor, now);
      return { now: now.toISOString() };
    },
  }),
];
