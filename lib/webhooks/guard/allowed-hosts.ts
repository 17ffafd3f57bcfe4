import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { requireDuty } from '@/lib/access/authorize';
import { recordAudit } from '@/lib/audit/record-audit';
import { findClient } from '@/lib/clients/find-client';
import { conflict, invalid, notFound } from '@/lib/core/errors';
import { asUuid, idSchema, textSchema } from '@/lib/core/inputs';
import { LIMITS } from '@/lib/core/limits';
import { db, transaction } from '@/lib/db/client';
import type { Prisma } from '@/lib/db/generated/client';
import { lockName } from '@/lib/db/locks';
import { normalizeHost } from './hosts';

const WITH_CLIENT = { client: { select: { name: true } } } as const;

export const allowHostSchema = z.strictObject({
  host: textSchema(LIMITS.webhookUrlCharacters).describe(
    'A name or an IP address. With `:port`, that port alone.',
  ),
  clientId: idSchema.optional().describe("Whose endpoints may use it. Without one, the bank's own."),
});

export const allowedHostSchema = z
  .object({
    id: z.string(),
    host: z.string(),
    clientId: z.string().nullable(),
    clientName: z.string().nullable(),
  })
  .meta({ id: 'WebhookHost' });
export type AllowedHost = z.infer<typeof allowedHostSchema>;

function toView({
  client,
  ...host
}: Prisma.WebhookHostGetPayload<{ include: typeof WITH_CLIENT }>): AllowedHost {
  return { ...host, clientName: client?.name ?? null };
}

function record(
  actor: Actor,
  change: 'allowed' | 'withdrawn',
  { host, clientName }: AllowedHost,
): Promise<void> {
  const verb = change === 'allowed' ? 'Allowed' : 'Stopped allowing';
  return recordAudit(actor, {
    action: `bank.webhook_host_${change}`,
    subjectId: 'webhook-hosts',
    clientId: null,
    summary: `${verb} the webhook host ${host} for ${clientName ?? 'the bank itself'}`,
  });
}

export async function listAllowedHosts(actor: Actor): Promise<AllowedHost[]> {
  requireDuty(actor, 'view_bank');
  const hosts = await db().webhookHost.findMany({
    include: WITH_CLIENT,
    orderBy: [{ host: 'asc' }, { id: 'asc' }],
  });
  return hosts.map(toView);
}

/** For one side alone: a server of the bank's that its own endpoints may reach is not thereby open to its clients. */
export function allowHost(actor: Actor, input: z.infer<typeof allowHostSchema>): Promise<AllowedHost> {
  return transaction(async () => {
    requireDuty(actor, 'manage_bank');
    const host = normalizeHost(input.host);
    if (host === null)
      throw invalid('host', 'Give one host, such as core.example or 10.0.4.7:8080, with no scheme or path.');
    const clientId = input.clientId === undefined ? null : (await findClient(actor, input.clientId)).id;

    await lockName('webhook-hosts');
    if (await db().webhookHost.findFirst({ where: { host, clientId } }))
      throw conflict('already_allowed', `${host} is already allowed.`);
    if ((await db().webhookHost.count()) >= LIMITS.webhookAllowedHosts)
      throw conflict('too_many_hosts', `At most ${LIMITS.webhookAllowedHosts} hosts can be allowed.`);
    const allowed = toView(await db().webhookHost.create({ data: { host, clientId }, include: WITH_CLIENT }));
    await record(actor, 'allowed', allowed);
    return allowed;
  });
}

/** Endpoints that lead there are refused from their next attempt on. */
export function withdrawHost(actor: Actor, id: string): Promise<AllowedHost> {
  return transaction(async () => {
    requireDuty(actor, 'manage_bank');
    await lockName('webhook-hosts');
    const found = await db().webhookHost.findUnique({ where: { id: asUuid(id) }, include: WITH_CLIENT });
    if (!found) throw notFound('host');
    await db().webhookHost.delete({ where: { id: found.id } });
    await record(actor, 'withdrawn', toView(found));
    return toView(found);
  });
}
