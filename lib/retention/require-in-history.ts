import type { Actor } from '@/lib/access/actor';
import { db } from '@/lib/db/client';
import { type History, historyFor, leftHistory } from './client-history';

const COUNTS = {
  checks: (id, { checks }) => db().issuedCheck.count({ where: { ...checks, id: BigInt(id) } }),
  exceptions: (id, { exceptions }) => db().exception.count({ where: { ...exceptions, id } }),
  achEntries: (id, { achEntries }) => db().paidItem.count({ where: { ...achEntries, id: BigInt(id) } }),
} satisfies Record<string, (id: string, history: History) => Promise<number>>;

/** For a record already found within the actor's reach, so that the refusal gives nothing of another's away. */
export async function requireInHistory(actor: Actor, kind: keyof typeof COUNTS, id: string): Promise<void> {
  if ((await COUNTS[kind](id, await historyFor(actor))) === 0) throw await leftHistory(kind);
}
