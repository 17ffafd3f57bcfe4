import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { isBankRole, isClientRole } from '@/lib/access/roles';
import { getBank } from '@/lib/bank/get-bank';
import { describeAccount } from '@/lib/clients/account-label';
import { db } from '@/lib/db/client';
import type { AuditEntry } from '@/lib/db/generated/client';
import { ActorKind, Role } from '@/lib/db/generated/enums';
import { describeChanges, fieldChangeSchema } from './describe-changes';
import { uuidsIn } from './redact';

export const auditEntryViewSchema = z
  .object({
    id: z.string(),
    at: z.iso.datetime(),
    actorKind: z.enum(ActorKind),
    actorId: z.string().nullable(),
    actorName: z.string(),
    actorRole: z.enum(Role).nullable(),
    address: z.string().nullable().describe("A client is shown only its own people's."),
    clientId: z.string().nullable().describe("Null for the bank's own."),
    clientName: z.string().nullable(),
    bankActedForClient: z.boolean(),
    action: z.string(),
    subjectType: z.string(),
    subjectId: z.string(),
    summary: z.string(),
    before: z.unknown(),
    after: z.unknown(),
    changes: z.array(fieldChangeSchema).describe('`before` and `after`, for a person to read.'),
    position: z.int().describe('The place in its chain, from 1.'),
    hash: z.string().nullable().describe('For the bank only.'),
  })
  .meta({ id: 'AuditEntry' });
export type AuditEntryView = z.infer<typeof auditEntryViewSchema>;

async function namesOf(entries: readonly AuditEntry[], reader: Actor): Promise<Map<string, string>> {
  const mentioned = entries.map(({ clientId, before, after }) => [clientId, before, after]);
  const id = { in: uuidsIn(JSON.stringify(mentioned)) };
  const own = reader.clientId ?? undefined;
  const [clients, accounts] = await Promise.all([
    db().client.findMany({ where: { id: { ...id, equals: own } }, select: { id: true, name: true } }),
    db().account.findMany({
      where: { id, clientId: own },
      select: { id: true, nickname: true, number: true },
    }),
  ]);
  return new Map([
    ...clients.map((client) => [client.id, client.name] as const),
    ...accounts.map((account) => [account.id, describeAccount(account)] as const),
  ]);
}

export async function toEntryViews(entries: readonly AuditEntry[], reader: Actor): Promise<AuditEntryView[]> {
  const wording = { timeZone: (await getBank()).timeZone, names: await namesOf(entries, reader) };
  const forBank = reader.clientId === null;
  return entries.map((entry) => ({
    ...entry,
    id: String(entry.id),
    at: entry.at.toISOString(),
    address: forBank || (entry.actorRole !== null && isClientRole(entry.actorRole)) ? entry.address : null,
    // With the hash, a hidden address could be found by trying them all.
    hash: forBank ? entry.hash : null,
    clientName: wording.names.get(entry.clientId ?? '') ?? null,
    bankActedForClient: entry.clientId !== null && isBankRole(entry.actorRole),
    changes: describeChanges(entry.before, entry.after, wording),
  }));
}
