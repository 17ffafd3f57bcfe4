import { type AchFileOptions, EnvelopeWriter } from './envelope-writer';

export { ACH_FILE_TOTAL_CENTS, ACH_FILES_PER_DAY, type AchFileOptions } from './envelope-writer';

export interface OutgoingEntry {
  /** The batch header, the entry and its addenda, each of 94 characters. */
  records: readonly string[];
}

export type EntryStream<Entry = OutgoingEntry> = AsyncIterable<Entry> | Iterable<Entry>;

/**
 * Entries that follow each other with the same header share a batch, for as long as its control can count
 * them. Batches are numbered afresh. A figure that outgrows the file control throws `UnwritableValue`.
 */
export async function* writeAchFile(
  entries: EntryStream,
  options: AchFileOptions,
): AsyncGenerator<Uint8Array> {
  const writer = new EnvelopeWriter();
  yield Buffer.from(writer.beginFile(options));
  for await (const { records } of entries) yield Buffer.from(writer.add(records));
  yield Buffer.from(writer.endFile());
}

/** The same batches, without the file header, the file control and the padding. */
export async function* writeAchBatches(entries: EntryStream): AsyncGenerator<Uint8Array> {
  const writer = new EnvelopeWriter();
  for await (const { records } of entries) yield Buffer.from(writer.add(records));
  yield Buffer.from(writer.endBatch());
}
