import type { BankingCalendar } from '@/lib/core/banking-calendar';
import { db } from '@/lib/db/client';
import type { IssueFileStatus } from '@/lib/db/generated/enums';
import { countsFrom, latestDueAt } from './due-times';
import type { ExpectationRow } from './expectation-view';

/** One that awaits approval has come, and its approvers have an alert of their own. */
export function isAccepted(status: IssueFileStatus): boolean {
  return ['awaiting_approval', 'processed', 'processed_with_exceptions'].includes(status);
}

/** When the client's other files were last due, where nothing tells them from this one. Earliest first. */
async function dueTimesOfTwins(
  calendar: BankingCalendar,
  expectation: ExpectationRow,
  dueAt: Date,
): Promise<Date[]> {
  const { id, clientId, accountId, mappingId } = expectation;
  const twins = await db().fileExpectation.findMany({
    where: { id: { not: id }, clientId, accountId, mappingId },
  });
  return twins
    .map((twin) => latestDueAt(calendar, twin, dueAt))
    .filter((twinDueAt) => twinDueAt < dueAt)
    .sort((first, second) => first.getTime() - second.getTime());
}

/** A file that has not been read, or could not be, may be for any account. No file keeps two due times. */
export async function statusesOfFilesFor(
  calendar: BankingCalendar,
  expectation: ExpectationRow,
  dueAt: Date,
): Promise<IssueFileStatus[]> {
  const { clientId, accountId, mappingId } = expectation;
  let files = await db().issueFile.findMany({
    where: {
      clientId,
      receivedAt: { gte: countsFrom(calendar, expectation, dueAt) },
      mappingId: mappingId ?? undefined,
      OR: accountId ? [{ accounts: { some: { accountId } } }, { accounts: { none: {} } }] : undefined,
    },
    select: { status: true, receivedAt: true },
    orderBy: { arrival: 'asc' },
  });
  for (const twinDueAt of await dueTimesOfTwins(calendar, expectation, dueAt)) {
    const taken = files.find(({ status, receivedAt }) => isAccepted(status) && receivedAt <= twinDueAt);
    files = files.filter((file) => file !== taken);
  }
  return files.map(({ status }) => status);
}
