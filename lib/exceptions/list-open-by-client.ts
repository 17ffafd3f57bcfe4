import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { requireDuty } from '@/lib/access/authorize';
import { toTotalCents } from '@/lib/core/money';
import type { Page, PageRequest } from '@/lib/core/page';
import { db } from '@/lib/db/client';
import { type MemorySort, pageInMemory } from '@/lib/db/page-in-memory';

export const clientWorkloadSchema = z
  .object({
    clientId: z.string(),
    clientName: z.string(),
    count: z.int(),
    lateCount: z.int(),
    totalCents: z.int(),
    deadline: z.iso.datetime().describe('The earliest among them.'),
  })
  .meta({ id: 'ClientWorkload' });
export type ClientWorkload = z.infer<typeof clientWorkloadSchema>;

/** Not by amount, which changes with every decision and would move a client between pages. */
const SOONEST_FIRST: MemorySort<ClientWorkload> = {
  name: 'deadline',
  keysOf: ({ deadline, clientName, clientId }) => [deadline, clientName, clientId],
};

async function findWorkloads(actor: Actor): Promise<ClientWorkload[]> {
  requireDuty(actor, 'view_bank');
  const rows = await db().$queryRaw<
    (Omit<ClientWorkload, 'totalCents' | 'deadline'> & { cents: bigint; first: Date })[]
  >`
    SELECT client.id AS "clientId", client.name AS "clientName", count(*)::integer,
      count(*) FILTER (WHERE late)::integer AS "lateCount", sum(amount_cents)::bigint AS cents, min(deadline) AS first
    FROM exceptions exception
    JOIN accounts account ON account.id = exception.account_id
    JOIN clients client ON client.id = account.client_id
    WHERE exception.closed_at IS NULL AND state IN ('open', 'awaiting_approval')
    GROUP BY client.id`;
  return rows.map(({ cents, first, ...row }) => ({
    ...row,
    totalCents: toTotalCents(cents),
    deadline: first.toISOString(),
  }));
}

/** The clients that still have something to decide. */
export async function listOpenByClient(actor: Actor, request: PageRequest): Promise<Page<ClientWorkload>> {
  return pageInMemory(SOONEST_FIRST, request, await findWorkloads(actor));
}

export async function countOpenByClient(actor: Actor): Promise<{ count: number }> {
  return { count: (await findWorkloads(actor)).length };
}
