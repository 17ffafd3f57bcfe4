import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { personBehind } from '@/lib/access/same-hands';
import { getBank } from '@/lib/bank/get-bank';
import type { CalendarDate } from '@/lib/core/dates';
import { invalid } from '@/lib/core/errors';
import { dateSchema, idSchema, nameSchema } from '@/lib/core/inputs';
import { instantIn } from '@/lib/core/time-zone';
import { db, transaction } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import { Role } from '@/lib/db/generated/enums';
import { addApiKey, type NewApiKey } from './add-api-key';
import { admitNewcomer } from './admit-newcomer';
import { grantRequestSchema } from './entitlements';
import type { Grant } from './grants';

export const createApiKeySchema = z
  .strictObject({
    name: nameSchema,
    clientId: idSchema.optional().describe("For a client's key. That client's admin may leave it out."),
    role: z
      .enum(Role)
      .exclude(['client_admin'], 'A key is a client user, or has one of the roles of the bank.')
      .optional()
      .describe("One of the bank's roles makes a key of the bank's own."),
    expiresOn: dateSchema.optional().describe("The key stops as this day begins in the bank's time zone."),
    ...grantRequestSchema.shape,
  })
  .describe("By default, a client's key holds every permission on all of the client's accounts.");
type KeyRequest = z.infer<typeof createApiKeySchema>;

async function expiryAtStartOf(day: CalendarDate): Promise<Date> {
  const expiresAt = instantIn((await getBank()).timeZone, day, '00:00');
  if (expiresAt <= (await currentTime())) throw invalid('expiresOn', 'Choose a day after today.');
  return expiresAt;
}

/** Whoever holds a key that expires must not be able to swap it for one that lasts. */
async function expiryWithin(actor: Actor, day: CalendarDate | undefined): Promise<Date | undefined> {
  const own = actor.kind === 'api_key' ? await db().apiKey.findUnique({ where: { id: actor.id } }) : null;
  const latest = own?.expiresAt ?? undefined;
  if (day === undefined) return latest;
  const expiresAt = await expiryAtStartOf(day);
  if (latest && expiresAt > latest) throw invalid('expiresOn', 'A key cannot outlast the key that makes it.');
  return expiresAt;
}

/** Checks that the actor may add a key of either kind as asked, and works out its terms. */
export async function admitKey(
  actor: Actor,
  { name, role = 'client_user', expiresOn, ...request }: KeyRequest,
): Promise<{ terms: NewApiKey; grants: Grant[] }> {
  const { clientId, grants } = await admitNewcomer(actor, { ...request, role });
  const expiresAt = await expiryWithin(actor, expiresOn);
  const makerId = actor.clientId === clientId ? await personBehind(actor) : null;
  return { terms: { name, role, clientId, makerId, expiresAt }, grants };
}

export function createApiKey(actor: Actor, request: KeyRequest): Promise<{ id: string; key: string }> {
  return transaction(async () => {
    const { terms, grants } = await admitKey(actor, request);
    return addApiKey(actor, terms, grants);
  });
}
