import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { requireDuty } from '@/lib/access/authorize';
import { findClient } from '@/lib/clients/find-client';
import { idSchema, nameSchema } from '@/lib/core/inputs';
import { transaction } from '@/lib/db/client';
import { addApiKey } from './add-api-key';
import { entitlementsSchema, grantsFrom } from './entitlements';

export const createApiKeySchema = z.strictObject({
  name: nameSchema,
  clientId: idSchema.optional().describe("Needed from the bank. A client's admin may leave it out."),
  entitlements: entitlementsSchema.optional(),
});

export function createApiKey(
  actor: Actor,
  input: z.infer<typeof createApiKeySchema>,
): Promise<{ id: string; key: string }> {
  return transaction(async () => {
    requireDuty(actor, 'manage_client_access');
    const client = await findClient(actor, input.clientId);
    const grants = await grantsFrom(actor, client.id, input.entitlements);
    const makerId = actor.clientId === client.id ? actor.id : undefined;
    return addApiKey(actor, { name: input.name, role: 'client_user', clientId: client.id, makerId }, grants);
  });
}
