import { encodeRecords, type OutgoingRecord } from './encode-record';
import { EnvelopeWriter, type OutgoingItem, type Purpose } from './envelope-writer';
import type { X9FileOptions } from './outgoing';

export type ItemStream<Item> = AsyncIterable<Item> | Iterable<Item>;

/** Yields the file an item at a time. `describe` is given each item's place in the file, from 1. */
export async function* writeFile<Item>(
  items: ItemStream<Item>,
  purpose: Purpose,
  options: X9FileOptions,
  describe: (item: Item, position: number) => OutgoingItem,
): AsyncGenerator<Uint8Array> {
  const envelopes = new EnvelopeWriter(purpose, options);
  let [recordCount, position] = [0, 0];
  const encode = (records: OutgoingRecord[]): Uint8Array => {
    recordCount += records.length;
    return encodeRecords(records, options);
  };
  yield encode(envelopes.begin());
  for await (const item of items) yield encode(envelopes.add(describe(item, ++position)));
  yield encode(envelopes.end(recordCount));
}
