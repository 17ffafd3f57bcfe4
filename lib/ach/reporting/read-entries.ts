import { fromUtcMidnight } from '@/lib/core/dates';
import { invariant } from '@/lib/core/errors';
import { LIMITS } from '@/lib/core/limits';
import { toCents } from '@/lib/core/money';
import { db } from '@/lib/db/client';
import type { Prisma } from '@/lib/db/generated/client';
import { keysetPage } from '@/lib/db/keyset';
import type { ReceivedEntry } from '@/lib/formats/nacha/reporting/received-entry';

/** Within a day, in the order of their files, so that the entries of one NACHA batch stay together. */
const AS_POSTED = {
  keys: [
    { field: 'postedDate', type: 'date' },
    { field: 'fileId', type: 'uuid' },
    { field: 'position', type: 'int' },
  ],
  order: 'asc',
} as const;

/** No index has that order, so each sort is made to serve many batches. */
const IDS_AT_A_TIME = 10_000;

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

async function* findIds(where: Prisma.PaidItemWhereInput): AsyncGenerator<bigint[]> {
  const select = { id: true, postedDate: true, fileId: true, position: true };
  let cursor: string | undefined;
  do {
    const page = await keysetPage(AS_POSTED, { cursor, limit: IDS_AT_A_TIME }, (slice) =>
      db().paidItem.findMany({ ...slice, where: { AND: [where, slice.where] }, select }),
    );
    const ids = page.data.map(({ id }) => id);
    while (ids.length > 0) yield ids.splice(0, LIMITS.achExportBatchEntries);
    cursor = page.nextCursor ?? undefined;
  } while (cursor);
}

/** Holds no transaction or connection between batches, since the reader of a download may be slow. */
export async function* readItems(
  accountIds: readonly string[],
  where: Prisma.PaidItemWhereInput,
): AsyncGenerator<ReceivedItem> {
  for (const accountId of accountIds) {
    for await (const ids of findIds({ accountId, AND: where })) {
      yield* await db().paidItem.findMany({
        where: { id: { in: ids }, AND: where },
        include: RECEIVED_ITEM,
        orderBy: AS_POSTED.keys.map(({ field }) => ({ [field]: AS_POSTED.order })),
      });
    }
  }
}

export async function* entriesIn(items: AsyncIterable<ReceivedItem>): AsyncGenerator<ReceivedEntry> {
  for await (const item of items) yield toReceivedEntry(item);
}
