import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { emailSchema, idSchema, nameSchema } from '@/lib/core/inputs';
import { transaction } from '@/lib/db/client';
import { Role } from '@/lib/db/generated/enums';
import { sendAccessLink } from '@/lib/sign-in/send-link';
import { addUser } from './add-user';
import { admitNewcomer } from './admit-newcomer';
import { grantRequestSchema } from './entitlements';

export const inviteUserSchema = z
  .strictObject({
    email: emailSchema,
    name: nameSchema,
    role: z.enum(Role, 'Choose a role.'),
    clientId: idSchema.optional().describe("For a client's user. That client's admin may leave it out."),
    ...grantRequestSchema.shape,
  })
  .describe("By default, a client's user holds every permission on all of the client's accounts.");

export const invitationSchema = z.object({
  id: z.string(),
  setupUrl: z.string().describe('A one-time link to choose a password.'),
  mailed: z.boolean().describe('False when the bank has no mail server, so that you must pass the link on.'),
});
export type Invitation = z.infer<typeof invitationSchema>;

/** Adds a user, and mails them the one-time link with which they choose a password. */
export function inviteUser(actor: Actor, input: z.infer<typeof inviteUserSchema>): Promise<Invitation> {
  return transaction(async () => {
    const { email, name, role } = input;
    const { clientId, grants } = await admitNewcomer(actor, input);
    const id = await addUser(actor, { email, name, role, clientId }, grants);
    const { url, mailed } = await sendAccessLink(id, 'invitation');
    return { id, setupUrl: url, mailed };
  });
}
