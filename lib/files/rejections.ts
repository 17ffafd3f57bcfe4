import { getBank } from '@/lib/bank/get-bank';
import { formatDate } from '@/lib/core/dates';
import { dateIn } from '@/lib/core/time-zone';
import { fileError, type Problem } from '@/lib/formats/problem';

interface EarlierFile {
  name: string;
  receivedAt: Date;
}

export async function describeEarlier({ name, receivedAt }: EarlierFile): Promise<string> {
  return `on ${formatDate(dateIn((await getBank()).timeZone, receivedAt))}, as “${name}”`;
}

export async function duplicateFile(earlier: EarlierFile): Promise<Problem> {
  return fileError(
    'duplicate_file',
    `This very file was already accepted ${await describeEarlier(earlier)}. There is no need to send it again.`,
  );
}

/** Rejects a file whose load keeps failing for a reason that is not in the file. */
export const PROCESSING_FAILED = fileError(
  'processing_failed',
  'The file could not be processed because of a fault on our side. Nothing was loaded. Send it again, and tell the bank if it fails again.',
);
