import { invalid } from '@/lib/core/errors';
import { formatDollars } from '@/lib/core/money';
import { clockTimeIn, dateIn } from '@/lib/core/time-zone';
import { FILE_CONTROL } from '@/lib/formats/nacha/envelope-records';
import { widthOf } from '@/lib/formats/nacha/layout';
import { type EntryStream, writeAchFile } from '@/lib/formats/nacha/write-file';
import { tallyEntries } from '../entries/entry-tally';
import type { FileContext, FileScope } from './file-scope';

const MAX_TOTAL_CENTS = 10 ** widthOf(FILE_CONTROL.fields.totalDebitAmount) - 1;

export async function requireTotalsFit({ items }: FileScope): Promise<void> {
  const { debits, credits } = await tallyEntries(items);
  if (Math.max(debits.totalCents, credits.totalCents) <= MAX_TOTAL_CENTS) return;
  throw invalid(
    'postedFrom',
    `A NACHA file's debits or credits total at most ${formatDollars(MAX_TOTAL_CENTS)}. Choose fewer days, or the file without a header and trailer.`,
  );
}

/** A client has no routing number, so the bank's stands at both ends. */
export function writeNachaFile(
  entries: EntryStream,
  { bank, client, now }: FileContext,
): AsyncIterable<Uint8Array> {
  return writeAchFile(entries, {
    originRouting: bank.routingNumber,
    originName: bank.name,
    destinationRouting: bank.routingNumber,
    destinationName: client.name,
    creationDate: dateIn(bank.timeZone, now),
    creationTime: clockTimeIn(bank.timeZone, now),
    fileNumber: 1,
  });
}
