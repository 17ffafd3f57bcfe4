import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { requireDuty } from '@/lib/access/authorize';
import { notFound } from '@/lib/core/errors';
import { asUuid } from '@/lib/core/inputs';
import { db } from '@/lib/db/client';
import { ALERT_KINDS, alertKindsFor, CHOSEN_KINDS } from './alert-kinds';

export const alertSettingsSchema = z
  .object({
    userId: z.string(),
    name: z.string(),
    clientId: z.string().nullable(),
    address: z.string().describe('Where email goes.'),
    choices: z.array(z.object({ kind: z.enum(CHOSEN_KINDS), email: z.boolean(), inProduct: z.boolean() })),
  })
  .meta({ id: 'AlertSettings' });
export type AlertSettings = z.infer<typeof alertSettingsSchema>;

/** A person's own settings, or those of a user whom the actor oversees. */
export async function getAlertSettings(actor: Actor, userId: string): Promise<AlertSettings> {
  const user = await db().user.findFirst({
    where: { id: asUuid(userId), clientId: actor.clientId ?? undefined },
    select: { id: true, name: true, email: true, role: true, clientId: true, alertChoices: true },
  });
  if (!user) throw notFound('user');
  if (user.id !== actor.id) requireDuty(actor, user.clientId ? 'view_client_access' : 'view_bank_access');

  const choices = alertKindsFor(user.role).map((kind) => {
    const { onByDefault } = ALERT_KINDS[kind];
    const chosen = user.alertChoices.find((choice) => choice.kind === kind);
    return { kind, email: chosen?.email ?? onByDefault, inProduct: chosen?.inProduct ?? onByDefault };
  });
  return { userId: user.id, name: user.name, clientId: user.clientId, address: user.email, choices };
}
