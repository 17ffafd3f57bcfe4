import { invalid } from '@/lib/core/errors';
import { formatDollars } from '@/lib/core/money';
import { clockTimeIn, dateIn } from '@/lib/core/time-zone';
import type { Prisma } from '@/lib/db/generated/client';
import type { ExportRequest } from '@/lib/exports/export-format';
import { ACH_FILE_TOTAL_CENTS, type EntryStream, writeAchFile } from '@/lib/formats/nacha/write-file';
import { tallyEntries } from '../entries/entry-tally';

export async function requireTotalsFit(items: Prisma.PaidItemWhereInput): Promise<void> {
  const { debits, credits } = await tallyEntries(items);
  if (Math.max(debits.totalCents, credits.totalCents) <= ACH_FILE_TOTAL_CENTS) return;
  throw invalid(
    'from',
    `A NACHA file's debits or credits total at most ${formatDollars(ACH_FILE_TOTAL_CENTS)}. Choose fewer days, or the file without a header and trailer.`,
  );
}

/** A client has no routing number, so the bank's stands at both ends. */
export function writeNachaFile(
  entries: EntryStream,
  { bank, client, now }: ExportRequest,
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
