import { Refusal } from '@/lib/core/errors';
import { countOf } from '@/lib/core/text';
import { db } from '@/lib/db/client';
import { dateRange } from '@/lib/db/filters';
import type { Prisma } from '@/lib/db/generated/client';
import type { ExportFormat, ExportRequest } from '@/lib/exports/export-format';
import type { ReceivedEntry } from '@/lib/formats/nacha/reporting/received-entry';
import { RECEIVED } from '../entries/received-entries';
import { readItems, type ReceivedItem, toReceivedEntry } from './read-entries';

export interface AchFile extends Pick<ExportFormat, 'id' | 'name' | 'description'> {
  extension: 'csv' | 'txt';
  /** Which of the received entries it holds. */
  where?: Prisma.PaidItemWhereInput;
  /** Narrows those by what only their addenda can tell. */
  holds?: (entry: ReceivedEntry) => boolean;
  /** Refuses what the format has no room for. */
  requireFit?: (items: Prisma.PaidItemWhereInput) => Promise<void>;
  write: (items: AsyncIterable<ReceivedItem>, request: ExportRequest) => AsyncIterable<Uint8Array>;
}

async function lengthOf(items: AsyncIterator<unknown>): Promise<number> {
  let count = 0;
  while (!(await items.next()).done) count += 1;
  return count;
}

/** A file with no entries is refused, so that nobody takes a wrong date or account for a quiet day. */
export function achExport({ id, name, description, extension, holds, ...file }: AchFile): ExportFormat {
  return {
    id,
    name,
    description,
    group: 'ach',
    async prepare(request) {
      const accountIds = request.accounts.map((account) => account.id);
      const posted = { accountId: { in: accountIds }, postedDate: dateRange(request.from, request.to) };
      const where = { AND: [RECEIVED, posted, file.where ?? {}] };
      async function* items(): AsyncGenerator<ReceivedItem> {
        for await (const item of readItems(accountIds, where)) {
          if (holds?.(toReceivedEntry(item)) ?? true) yield item;
        }
      }

      const count = holds ? await lengthOf(items()) : await db().paidItem.count({ where });
      if (count === 0) {
        throw new Refusal(
          'not_found',
          'no_entries',
          'No entry for this file posted on those accounts and dates.',
        );
      }
      await file.requireFit?.(where);
      return { extension, contents: countOf(count, 'entry', 'entries'), bytes: file.write(items(), request) };
    },
  };
}
