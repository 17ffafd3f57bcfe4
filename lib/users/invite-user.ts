import { z } from 'zod';
import { createAccessLink } from '@/lib/access/access-links';
import type { Actor } from '@/lib/access/actor';
import { requireDuty } from '@/lib/access/authorize';
import { isClientRole } from '@/lib/access/roles';
import { findClient } from '@/lib/clients/find-client';
import { invalid } from '@/lib/core/errors';
import { emailSchema, idSchema, nameSchema } from '@/lib/core/inputs';
import { transaction } from '@/lib/db/client';
import { Role } from '@/lib/db/generated/enums';
import { addUser } from './add-user';
import { entitlementsSchema, grantsFrom } from './entitlements';

export const inviteUserSchema = z.strictObject({
  email: emailSchema,
  name: nameSchema,
  role: z.enum(Role),
  clientId: idSchema.optional().describe("For a client's user. That client's admin may leave it out."),
  entitlements: entitlementsSchema.optional(),
});

/** Adds a user, and returns the one-time link with which they choose a password. */
export function inviteUser(
  actor: Actor,
  { clientId, entitlements, ...user }: z.infer<typeof inviteUserSchema>,
): Promise<{ id: string; setupUrl: string }> {
  return transaction(async () => {
    const forClient = isClientRole(user.role);
    requireDuty(actor, forClient ? 'manage_client_access' : 'manage_bank');
    if (!forClient && (clientId ?? entitlements)) {
      throw invalid('role', "The bank's own staff belong to no client, and their role sets their rights.");
    }
    const client = forClient ? await findClient(actor, clientId) : null;
    const grants = client ? await grantsFrom(actor, client.id, entitlements) : [];
    const id = await addUser(actor, { ...user, clientId: client?.id ?? null }, grants);
    return { id, setupUrl: await createAccessLink(id) };
  });
}
