import { findSerial } from '@/lib/formats/bai2/paid-check';
import { CHECK_PAID } from '@/lib/formats/bai2/type-codes';
import { describeEntry, type EntryDetail } from '@/lib/formats/nacha/describe-entry';
import type { AchOrigin } from '@/lib/formats/nacha/entry';
import type { PresentedBatch, PresentedItem, StatementTransaction } from '@/lib/formats/presented/item';
import type { Batch } from '@/lib/formats/source';

export interface ListedEntry extends Omit<PresentedItem, 'ach'>, Omit<AchOrigin, 'records'> {
  detail: EntryDetail;
}

interface ListedItem extends Omit<PresentedItem, 'images' | 'ach'> {
  imageBytes?: { front: number | null; back: number | null };
}

interface ListedTransaction extends StatementTransaction {
  serial: string | null;
}

export type ListedRecord = ListedItem | ListedEntry | ListedTransaction;

function listEntry(item: PresentedItem, { records, ...origin }: AchOrigin): ListedEntry {
  // Spreading two objects into a third is several times slower, which tells on a million entries.
  return Object.assign({}, item, origin, { detail: describeEntry(records) });
}

function listItem({ images, ach, ...item }: PresentedItem): ListedItem | ListedEntry {
  if (ach) return listEntry(item, ach);
  if (!images) return item;
  return { ...item, imageBytes: { front: images.front?.length ?? null, back: images.back?.length ?? null } };
}

function listTransaction(transaction: StatementTransaction): ListedTransaction {
  return { ...transaction, serial: transaction.typeCode === CHECK_PAID ? findSerial(transaction) : null };
}

/** All that a file holds, presented or not. A statement is listed by its transactions, paid checks among them. */
export async function* listPresented(
  batches: AsyncIterable<PresentedBatch>,
): AsyncGenerator<Batch<ListedRecord>> {
  for await (const { records, unpresented = [], transactions, disregarded = [], problems } of batches) {
    const listed: ListedRecord[] = transactions
      ? [...transactions, ...disregarded].map(listTransaction)
      : [...records, ...unpresented].map(listItem);
    yield { records: listed.sort((one, other) => one.line - other.line), problems };
  }
}
