import { z } from 'zod';
import { formatCount } from '@/lib/core/text';
import { queryInBatches } from '@/lib/db/bulk/query-in-batches';
import { db, transaction } from '@/lib/db/client';
import { sql } from '@/lib/db/sql';
import { BANK_CHAIN, type ChainHead, type EntryContent, extended } from './entry-hash';

const chainHeadSchema = z.object({
  name: z.string().describe("A client's ID, or `bank`."),
  length: z.int(),
  hash: z.string(),
});

const faultSchema = z.object({
  kind: z.enum(['altered', 'missing', 'added', 'rewritten']),
  position: z.int().describe('The place in the chain, from 1.'),
  entryId: z.string().nullable().describe('Null for an entry that is gone.'),
  message: z.string(),
});
type Fault = z.infer<typeof faultSchema>;

export const auditVerdictSchema = z
  .object({
    ok: z.boolean(),
    chains: z.array(
      chainHeadSchema.extend({
        owner: z.string(),
        fault: faultSchema
          .nullable()
          .describe('The first. The length and hash are then of the part before it.'),
      }),
    ),
  })
  .meta({ id: 'AuditVerdict' });
export type AuditVerdict = z.infer<typeof auditVerdictSchema>;

/** An entry beside its chain's recorded head. A head that has lost every entry comes once, without an `id`. */
interface Row extends Omit<EntryContent, 'at'> {
  name: string;
  headLength: number;
  headHash: string;
  id: string | null;
  at: Date;
  position: number;
  hash: string;
}

interface Walk {
  sound: ChainHead;
  /** Each must be found along the way: the database's own head, and any that were kept elsewhere. */
  heads: ChainHead[];
  fault: Fault | null;
}

const FAULTS: Record<Fault['kind'], string> = {
  altered: 'has been altered',
  missing: 'is missing',
  added: 'was added outside the product',
  rewritten: 'does not lead to a head that was recorded, so it or an earlier entry has been rewritten',
};

function fault(kind: Fault['kind'], position: number, entryId: string | null): Fault {
  const entry = `Entry ${formatCount(position)}${entryId === null ? '' : ` (ID ${entryId})`}`;
  return { kind, position, entryId, message: `${entry} ${FAULTS[kind]}.` };
}

function step(walk: Walk, row: Row): Fault | null {
  const { id, position } = row;
  const next = extended(walk.sound, { ...row, at: row.at.toISOString() });
  if (position > next.length && next.length <= row.headLength) return fault('missing', next.length, null);
  if (position < next.length || position > row.headLength) return fault('added', position, id);
  if (row.hash !== next.hash) return fault('altered', position, id);
  if (walk.heads.some(({ length, hash }) => length === position && hash !== next.hash))
    return fault('rewritten', position, id);
  walk.sound = next;
  return null;
}

/** One statement, so that the heads and the entries are of one moment, however long the reading takes. */
function readChains(clientId: string | undefined): AsyncGenerator<Row[]> {
  const [heads, entries] =
    clientId === undefined
      ? [sql`true`, sql`true`]
      : [sql`name = ${clientId}`, sql`client_id = ${clientId}::uuid`];
  return queryInBatches<Row>(sql`
    SELECT name, coalesce(chain.length, 0) AS "headLength", coalesce(chain.hash, '') AS "headHash",
      entry.id::text, at, actor_kind::text AS "actorKind", actor_id AS "actorId", actor_name AS "actorName",
      actor_role::text AS "actorRole", address, client_id AS "clientId", action, subject_type AS "subjectType",
      subject_id AS "subjectId", summary, before, after, position, entry.hash
    FROM (SELECT * FROM audit_chains WHERE ${heads}) chain
    FULL JOIN (SELECT coalesce(client_id::text, ${BANK_CHAIN}) AS name, * FROM audit_entries WHERE ${entries}) entry
      USING (name)
    ORDER BY name, position, entry.id`);
}

/**
 * Computes every hash again, and names the first fault in each chain. Whoever controls the database can
 * rewrite a chain together with its head, and only `keptHeads` show that up.
 */
export function checkChains(keptHeads: readonly ChainHead[] = [], only?: string): Promise<AuditVerdict> {
  return transaction(async () => {
    const clients = await db().client.findMany({ where: { id: only }, select: { id: true, name: true } });
    const walks = new Map<string, Walk>();
    const walkOf = (name: string): Walk => {
      const walk = walks.get(name) ?? { sound: { name, length: 0, hash: '' }, heads: [], fault: null };
      walks.set(name, walk);
      return walk;
    };
    // Setting up the bank, or a client, is the first entry of its chain, so none of them can be empty.
    const founded = only === undefined && (await db().bank.count()) > 0 ? [BANK_CHAIN] : [];
    for (const name of [...founded, ...clients.map(({ id }) => id)]) walkOf(name);
    for (const head of keptHeads) if ((only ?? head.name) === head.name) walkOf(head.name).heads.push(head);

    for await (const rows of readChains(only)) {
      for (const row of rows) {
        const walk = walkOf(row.name);
        if (walk.fault) continue;
        if (walk.sound.length === 0)
          walk.heads.push({ name: row.name, length: row.headLength, hash: row.headHash });
        if (row.id !== null) walk.fault = step(walk, row);
      }
    }

    const owners = new Map([[BANK_CHAIN, 'The bank'], ...clients.map(({ id, name }) => [id, name] as const)]);
    const chains = [...walks.values()].map(({ sound, heads, fault: found }) => {
      const isCutShort = sound.length === 0 || heads.some(({ length }) => length > sound.length);
      const owner = owners.get(sound.name) ?? 'A client that is gone';
      return {
        ...sound,
        owner,
        fault: found ?? (isCutShort ? fault('missing', sound.length + 1, null) : null),
      };
    });
    return { ok: chains.every((chain) => chain.fault === null), chains };
  });
}
