import { SYSTEM } from '@/lib/access/actor';
import { recordAudit } from '@/lib/audit/record-audit';
import { type Bank, findBank } from '@/lib/bank/get-bank';
import { db, transaction } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import type { Prisma } from '@/lib/db/generated/client';
import type { IssueFileStatus } from '@/lib/db/generated/enums';
import { announce } from '@/lib/notifications/announce';
import { countsFrom, latestDueAt, nextLookAt } from './due-times';
import { EXPECTATION_VIEW, type ExpectationRow, isInForce } from './expectation-view';
import { lockExpectation } from './get-expectation';

/** One that awaits approval has come, and its approvers have an alert of their own. */
const ACCEPTED: readonly IssueFileStatus[] = ['awaiting_approval', 'processed', 'processed_with_exceptions'];

const TWO_DAYS_MILLISECONDS = 48 * 3_600_000;

/** A look is at most a day away, unless the first setting of a sandbox's clock has moved it back. */
function wantingALook(now: Date): Prisma.FileExpectationWhereInput {
  const farAhead = new Date(now.getTime() + TWO_DAYS_MILLISECONDS);
  return { OR: [{ nextLookAt: { lte: now } }, { nextLookAt: { gt: farAhead } }] };
}

/** A file that has not been read, or could not be, may be for any account. */
async function statusesOfFiles(expectation: ExpectationRow, since: Date): Promise<IssueFileStatus[]> {
  const { clientId, accountId, mappingId } = expectation;
  const files = await db().issueFile.findMany({
    where: {
      clientId,
      receivedAt: { gte: since },
      mappingId: mappingId ?? undefined,
      OR: accountId ? [{ accounts: { some: { accountId } } }, { accounts: { none: {} } }] : undefined,
    },
    select: { status: true },
  });
  return files.map(({ status }) => status);
}

async function raiseMiss(
  { id, clientId, name }: ExpectationRow,
  dueAt: Date,
  rejectedCount: number,
): Promise<void> {
  await db().fileExpectation.update({ where: { id }, data: { lastMissedAt: dueAt } });
  await recordAudit(SYSTEM, {
    action: 'file_expectation.missed',
    subjectId: id,
    clientId,
    summary: `The expected file “${name}” did not come in time`,
    after: { dueAt: dueAt.toISOString() },
  });
  await announce({ type: 'expected_file_missed', expectationId: id, dueAt, rejectedCount });
}

/** Judges only the latest due time, so that days of downtime make one alert. */
async function look(bank: Bank, id: string): Promise<void> {
  await lockExpectation(id);
  const now = await currentTime();
  const expectation = await db().fileExpectation.findFirst({
    where: { id, ...wantingALook(now) },
    include: EXPECTATION_VIEW,
  });
  if (!expectation) return;

  const dueAt = latestDueAt(bank, expectation, now);
  if (dueAt >= expectation.nextLookAt && isInForce(expectation)) {
    const statuses = await statusesOfFiles(expectation, countsFrom(bank, expectation, dueAt));
    if (!statuses.some((status) => ACCEPTED.includes(status))) {
      // It may yet be accepted, so the question stays open until the next look.
      if (statuses.includes('processing')) return;
      await raiseMiss(expectation, dueAt, statuses.filter((status) => status === 'rejected').length);
    }
  }
  await db().fileExpectation.update({
    where: { id },
    data: { nextLookAt: nextLookAt(bank, expectation, now) },
  });
}

/** Tells each client of a file that was due and has not come, once however many workers look. */
export async function alertToMissedFiles(): Promise<void> {
  const bank = await findBank();
  if (!bank) return;
  const wanting = await db().fileExpectation.findMany({
    where: wantingALook(await currentTime()),
    select: { id: true },
    orderBy: { id: 'asc' },
  });
  for (const { id } of wanting) await transaction(() => look(bank, id));
}
