import type { Actor } from '@/lib/access/actor';
import { requireDuty } from '@/lib/access/authorize';
import { asUuid } from '@/lib/core/inputs';
import { LIMITS } from '@/lib/core/limits';
import { db } from '@/lib/db/client';

type NamesById = Record<string, string>;

/** Closed clients and disabled users are offered too, since the log outlives them. A chosen client narrows the people. */
export async function auditFilterChoices(
  actor: Actor,
  clientId: string | undefined,
): Promise<{ clients: NamesById; people: NamesById }> {
  requireDuty(actor, 'read_audit_log');
  const ofChosenClient = clientId ? { OR: [{ clientId: asUuid(clientId) }, { clientId: null }] } : {};
  const query = {
    where: actor.clientId === null ? ofChosenClient : { clientId: actor.clientId },
    select: { id: true, name: true, clientId: true },
    orderBy: { name: 'asc' },
    take: LIMITS.pageRows,
  } as const;
  const [found, users, keys] = await Promise.all([
    actor.clientId === null ? db().client.findMany({ orderBy: { name: 'asc' } }) : [],
    db().user.findMany(query),
    db().apiKey.findMany(query),
  ]);
  const clients = Object.fromEntries(found.map(({ id, name }) => [id, name]));
  const people = [...users, ...keys.map((key) => ({ ...key, name: `API key “${key.name}”` }))].map(
    (person) =>
      [person.id, [person.name, clients[person.clientId ?? '']].filter(Boolean).join(', ')] as const,
  );
  return { clients, people: Object.fromEntries(people) };
}
