import { db } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import type { AlertContent } from './alert-view';
import type { Recipient } from './find-recipients';
import { makeDiscreet } from './make-discreet';

export interface AlertDraft extends AlertContent {
  to: Recipient;
  /** Whose business it tells of, or null for the bank's own. */
  clientId: string | null;
  expiresAt?: Date;
}

function toRow(
  { to, clientId, ...draft }: AlertDraft,
  numbers: ReadonlyMap<string | null, string[]>,
): object {
  const discreet = (text: string): string => makeDiscreet(text, numbers.get(clientId) ?? []);
  return {
    ...draft,
    title: discreet(draft.title),
    message: discreet(draft.message),
    facts: draft.facts.map(({ label, value }) => ({ label: discreet(label), value: discreet(value) })),
    userId: to.id,
    inProduct: to.inProduct,
    address: to.email ? to.address : null,
  };
}

async function accountNumbersOf(clientIds: readonly string[]): Promise<Map<string, string[]>> {
  const clients = await db().$queryRaw<{ id: string; numbers: string[] }[]>`
    SELECT client_id AS id, array_agg(canonical_number) AS numbers
    FROM accounts WHERE client_id = ANY (${clientIds}::uuid[]) GROUP BY client_id`;
  return new Map(clients.map(({ id, numbers }) => [id, numbers]));
}

/** Writes alerts and queues their mail. Every alert passes here, so none can skip the masking. */
export async function raiseAlerts(drafts: readonly AlertDraft[]): Promise<void> {
  if (drafts.length === 0) return;
  const numbers = await accountNumbersOf(drafts.flatMap(({ clientId }) => clientId ?? []));
  const rows = JSON.stringify(drafts.map((draft) => toRow(draft, numbers)));
  await db().$executeRaw`
    WITH draft AS MATERIALIZED (
      SELECT nextval(pg_get_serial_sequence('alerts', 'id')) AS id, * FROM jsonb_to_recordset(${rows}::jsonb)
        AS draft ("userId" uuid, kind alert_kind, title text, message text, facts jsonb, path text,
          "inProduct" boolean, address text, "expiresAt" timestamptz)),
    raised AS (
      INSERT INTO alerts (id, user_id, kind, title, message, facts, path, in_product, raised_at)
      SELECT id, "userId", kind, title, message, facts, path, "inProduct", ${await currentTime()}::timestamptz
      FROM draft)
    INSERT INTO mails (id, address, expires_at)
    SELECT id, address, "expiresAt" FROM draft WHERE address IS NOT NULL`;
}
