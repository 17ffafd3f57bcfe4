import { LIMITS } from '@/lib/core/limits';
import { db } from '@/lib/db/client';
import { isAdmin } from '../alert-kinds';
import { findRecipients } from '../find-recipients';
import type { AlertDraft } from '../raise-alerts';

/** The URL stays behind the sign-in, since its path can be a secret. */
async function tellAdmins(id: string, ending: string, message: string): Promise<AlertDraft[]> {
  const { name, clientId } = await db().webhookEndpoint.findUniqueOrThrow({ where: { id } });
  const side = clientId === null ? 'bank_staff' : { clientIds: [clientId] };
  const recipients = await findRecipients('webhook_failed', side);
  return recipients
    .filter(({ role }) => isAdmin(role))
    .map((to) => ({
      to,
      kind: 'webhook_failed',
      title: `The webhook endpoint “${name}” ${ending}`,
      message,
      facts: [],
      clientId,
      path: `/webhooks/${id}`,
    }));
}

export function webhookDisabled(endpointId: string, cause: string): Promise<AlertDraft[]> {
  const message = `It was disabled because ${cause}. New events are not kept for it until it is resumed.`;
  return tellAdmins(endpointId, 'was disabled', message);
}

export function webhookGivenUp(endpointId: string): Promise<AlertDraft[]> {
  const message = `An event was given up after ${LIMITS.webhookAttempts} attempts, and others may follow with no further alert. Mend the receiver, then resend all that is undelivered.`;
  return tellAdmins(endpointId, 'is missing events', message);
}
