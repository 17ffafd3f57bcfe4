import { isWhole820 } from '@/lib/formats/x12/read-addenda';
import { writeWrapped } from '@/lib/formats/x12/write-wrapped';
import { describeEntry } from '../describe-entry';
import type { EntryStream } from '../write-file';
import type { ReceivedEntry } from './received-entry';

function textOf({ records }: ReceivedEntry): string {
  return describeEntry(records).paymentText ?? '';
}

/** Prose or half an interchange would make a translator refuse every payment after it. */
export function holdsWhole820(entry: ReceivedEntry): boolean {
  return isWhole820(textOf(entry));
}

/** Each entry's interchange starts a new line. */
export async function* writeEdi820(entries: EntryStream<ReceivedEntry>): AsyncGenerator<Uint8Array> {
  for await (const entry of entries) yield writeWrapped(textOf(entry));
}
