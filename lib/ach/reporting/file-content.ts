import { db } from '@/lib/db/client';
import type { Prisma } from '@/lib/db/generated/client';
import type { AchFileFormat } from './file-formats';
import type { FileScope } from './file-scope';
import { entriesIn, readItems, type ReceivedItem, toReceivedEntry } from './read-entries';

function candidates(format: AchFileFormat, scope: FileScope): Prisma.PaidItemWhereInput {
  return { AND: [scope.items, format.where ?? {}] };
}

export async function* itemsOf(format: AchFileFormat, scope: FileScope): AsyncGenerator<ReceivedItem> {
  for await (const item of readItems(scope.accountIds, candidates(format, scope))) {
    if (format.holds?.(toReceivedEntry(item)) ?? true) yield item;
  }
}

export async function countEntries(format: AchFileFormat, scope: FileScope): Promise<number> {
  const where = candidates(format, scope);
  if (!format.holds) return db().paidItem.count({ where });
  let count = 0;
  for await (const entry of entriesIn(readItems(scope.accountIds, where)))
    if (format.holds(entry)) count += 1;
  return count;
}
