import { invariant } from '@/lib/core/errors';
import { db } from '@/lib/db/client';
import { asStored } from './as-stored';
import { type ChainHead, chainOf, type EntryContent, extended } from './entry-hash';

/** In one order, so that two transactions which each touch several clients do not wait on each other for ever. */
async function holdChains(names: readonly string[]): Promise<Map<string, ChainHead>> {
  const heads = await db().$queryRaw<ChainHead[]>`
    INSERT INTO audit_chains (name, length, hash) SELECT name, 0, '' FROM unnest(${names}::text[]) name ORDER BY name
    ON CONFLICT (name) DO UPDATE SET length = audit_chains.length
    RETURNING name, length, hash`;
  return new Map(heads.map((head) => [head.name, head]));
}

export async function extendChains(given: readonly EntryContent[]): Promise<void> {
  if (given.length === 0) return;
  const entries = given.map(asStored);
  const heads = await holdChains([...new Set(entries.map(chainOf))]);
  const chained = entries.map((entry) => {
    const before = heads.get(chainOf(entry));
    invariant(before, 'an entry joins a chain that is held');
    const head = extended(before, entry);
    heads.set(head.name, head);
    return { ...entry, position: head.length, hash: head.hash };
  });
  // A file of late issues brings thousands of entries, and createMany would take seconds and gigabytes.
  await db().$executeRaw`
    WITH moved AS (
      UPDATE audit_chains chain SET length = head.length, hash = head.hash
      FROM jsonb_to_recordset(${JSON.stringify([...heads.values()])}::jsonb) AS head (name text, length integer, hash text)
      WHERE chain.name = head.name)
    INSERT INTO audit_entries (at, actor_kind, actor_id, actor_name, actor_role, address,
      client_id, action, subject_type, subject_id, summary, before, after, position, hash)
    SELECT * FROM jsonb_to_recordset(${JSON.stringify(chained)}::jsonb) AS entry (
      at timestamptz, "actorKind" actor_kind, "actorId" uuid, "actorName" text, "actorRole" role, address text,
      "clientId" uuid, action text, "subjectType" text, "subjectId" text, summary text, before jsonb, after jsonb,
      position integer, hash text)`;
}
