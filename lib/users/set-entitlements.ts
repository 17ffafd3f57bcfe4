import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { conflict, invalid } from '@/lib/core/errors';
import { db, transaction } from '@/lib/db/client';
import { keepEndpointsWithin } from '@/lib/webhooks/endpoints/disable-endpoints';
import { describeChange } from './describe-grants';
import { grantRequestSchema, requestedGrants, requireGrantable } from './entitlements';
import { getUser } from './get-user';
import { beyond, heldBy, heldThrough, tidy } from './grants';
import { holdUser, recordOfUser } from './hold-user';
import { keepKeysWithin } from './keep-keys-within';
import { toRows } from './stored-grants';
import type { UserView } from './user-view';

export const setEntitlementsSchema = grantRequestSchema.extend({
  entitlementsTag: z
    .string()
    .optional()
    .describe('As last read. If it has changed since, the answer is 409.'),
});

/** Replaces the rights that the actor holds too. The user's other rights are not the actor's to change. */
export function setEntitlements(
  actor: Actor,
  id: string,
  { entitlementsTag, ...request }: z.infer<typeof setEntitlementsSchema>,
): Promise<UserView> {
  return transaction(async () => {
    const { manager, user } = await holdUser(actor, id);
    if (user.clientId === null)
      throw invalid('entitlements', "The rights of the bank's staff follow from their role.");
    if (!request.entitlements && !request.copyFromUserId) {
      throw invalid('entitlements', 'Give the entitlements, or a user to copy them from.');
    }
    if ((entitlementsTag ?? user.entitlementsTag) !== user.entitlementsTag) {
      throw conflict('changed', 'Someone has just changed these entitlements. Look at them again.');
    }

    const before = user.entitlements;
    const requested = await requestedGrants(user.clientId, request);
    requireGrantable(manager, beyond(requested, heldThrough(before)));
    const after = tidy([...requested, ...beyond(before, heldBy(manager))]);
    const change = describeChange(before, after);
    if (change === null) return user;

    await db().user.update({
      where: { id: user.id },
      data: { entitlements: { deleteMany: {}, ...toRows(after) } },
    });
    await recordOfUser(actor, user, {
      action: 'user.entitlements_changed',
      summary: `Changed the entitlements of ${user.name}: ${change}`,
      before: { entitlements: before },
      after: { entitlements: after, copyFromUserId: request.copyFromUserId },
    });
    const changed = await getUser(actor, id);
    await keepKeysWithin(actor, changed);
    await keepEndpointsWithin(actor, changed);
    return changed;
  });
}
