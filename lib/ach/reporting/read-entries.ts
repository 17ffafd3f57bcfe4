import { fromUtcMidnight } from '@/lib/core/dates';
import { invariant } from '@/lib/core/errors';
import { LIMITS } from '@/lib/core/limits';
import { toCents } from '@/lib/core/money';
import { db } from '@/lib/db/client';
import type { Prisma } from '@/lib/db/generated/client';
import { keysetPage } from '@/lib/db/keyset';
import type { ReceivedEntry } from '@/lib/formats/nacha/reporting/received-entry';

/** Within a day, items are numbered in the order of their files, so a batch's entries stay together. */
const AS_POSTED = {
  keys: [
    { field: 'postedDate', type: 'date' },
    { field: 'id', type: 'bigint' },
  ],
  order: 'asc',
} as const;

const RECEIVED_ITEM = {
  account: { select: { number: true } },
  achEntry: true,
  exception: { include: { decisions: { orderBy: { id: 'desc' } } } },
} as const;

export type ReceivedItem = Prisma.PaidItemGetPayload<{ include: typeof RECEIVED_ITEM }>;

export function toReceivedEntry({ account, achEntry, ...item }: ReceivedItem): ReceivedEntry {
  invariant(account && achEntry, 'a received entry has an account and its records');
  return {
    ...achEntry,
    account: account.number,
    postedDate: fromUtcMidnight(item.postedDate),
    amountCents: toCents(item.amountCents),
    traceNumber: item.reference,
  };
}

/** Holds no transaction or connection between batches, since the reader of a download may be slow. */
export async function* readItems(where: Prisma.PaidItemWhereInput): AsyncGenerator<ReceivedItem> {
  let cursor: string | undefined;
  do {
    const page = await keysetPage(AS_POSTED, { cursor, limit: LIMITS.achExportBatchEntries }, (slice) =>
      db().paidItem.findMany({ ...slice, where: { AND: [where, slice.where] }, include: RECEIVED_ITEM }),
    );
    yield* page.data;
    cursor = page.nextCursor ?? undefined;
  } while (cursor);
}

export async function* entriesIn(items: AsyncIterable<ReceivedItem>): AsyncGenerator<ReceivedEntry> {
  for await (const item of items) yield toReceivedEntry(item);
}
