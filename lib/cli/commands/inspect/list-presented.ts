import { findSerial } from '@/lib/formats/bai2/paid-check';
import { CHECK_PAID } from '@/lib/formats/bai2/type-codes';
import type { PresentedBatch, PresentedItem, StatementTransaction } from '@/lib/formats/presented/item';
import type { Batch } from '@/lib/formats/source';

interface ListedItem extends Omit<PresentedItem, 'images'> {
  imageBytes?: { front: number | null; back: number | null };
}

interface ListedTransaction extends StatementTransaction {
  serial: string | null;
}

export type ListedRecord = ListedItem | ListedTransaction;

function listItem({ images, ...item }: PresentedItem): ListedItem {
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
