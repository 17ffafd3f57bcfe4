import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { requireDuty } from '@/lib/access/authorize';
import { recordAudit } from '@/lib/audit/record-audit';
import { invalid } from '@/lib/core/errors';
import { db, transaction } from '@/lib/db/client';
import { lockName } from '@/lib/db/locks';
import { ALERT_KINDS, CHOSEN_KINDS } from './alert-kinds';
import { type AlertSettings, getAlertSettings } from './get-alert-settings';

const switchSchema = z.boolean('Give true or false.').optional();

export const alertChangesSchema = z.strictObject({
  choices: z
    .array(z.strictObject({ kind: z.enum(CHOSEN_KINDS), email: switchSchema, inProduct: switchSchema }))
    .max(CHOSEN_KINDS.length, 'Name each kind at most once.')
    .describe('What is left out stays as it is.'),
});

/** Audited, since silencing a colleague's alerts is a way to slip a check past them. */
export function changeAlertSettings(
  actor: Actor,
  userId: string,
  changes: z.infer<typeof alertChangesSchema>,
): Promise<AlertSettings> {
  return transaction(async () => {
    await lockName(`alert-settings:${userId}`);
    const settings = await getAlertSettings(actor, userId);
    if (settings.userId !== actor.id)
      requireDuty(actor, settings.clientId ? 'manage_client_access' : 'manage_bank');
    for (const [index, { kind, email, inProduct }] of changes.choices.entries()) {
      const before = settings.choices.find((choice) => choice.kind === kind);
      if (!before) throw invalid(`choices.${index}.kind`, 'Nobody in this role gets this kind of alert.');
      const after = { kind, email: email ?? before.email, inProduct: inProduct ?? before.inProduct };
      if (after.email === before.email && after.inProduct === before.inProduct) continue;

      await db().alertChoice.upsert({
        where: { userId_kind: { userId: settings.userId, kind } },
        create: { userId: settings.userId, ...after },
        update: after,
      });
      await recordAudit(actor, {
        action: 'user.alerts_changed',
        subjectId: settings.userId,
        clientId: settings.clientId,
        summary: `Changed the alert “${ALERT_KINDS[kind].label}” for ${settings.name}`,
        before,
        after,
      });
    }
    return getAlertSettings(actor, userId);
  });
}
