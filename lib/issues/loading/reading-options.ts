import { getBank } from '@/lib/bank/get-bank';
import { dateIn } from '@/lib/core/time-zone';
import type { IssueFile } from '@/lib/db/generated/client';
import type { IssueFileOptions } from '@/lib/formats/issue-file/options';
import { uploadOptionsSchema } from '../submit-issue-file';

/** What came with a file, and what its reader must know of the bank. */
export async function readingOptions(file: IssueFile): Promise<IssueFileOptions> {
  const { timeZone, routingNumber, otherRoutingNumbers, mode } = await getBank();
  return {
    ...uploadOptionsSchema.parse(file.options),
    today: dateIn(timeZone, file.receivedAt),
    bank: { routingNumbers: [routingNumber, ...otherRoutingNumbers], isLive: mode === 'live' },
  };
}
