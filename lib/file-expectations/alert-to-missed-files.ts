import { SYSTEM } from '@/lib/access/actor';
import { recordAudit } from '@/lib/audit/record-audit';
import { type Bank, findBank } from '@/lib/bank/get-bank';
import { db } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import type { Prisma } from '@/lib/db/generated/client';
import { transactEach } from '@/lib/db/transact-each';
import { announce } from '@/lib/notifications/announce';
import { latestDueAt, nextLookAt } from './due-times';
import { EXPECTATION_VIEW, type ExpectationRow, isInForce } from './expectation-view';
import { isAccepted, statusesOfFilesFor } from './files-that-count';
import { lockExpectation } from './get-expectation';

const TWO_DAYS_MILLISECONDS = 48 * 3_600_000;

/** A look is at most a day away, unless the first setting of a sandbox's clock has moved it back. */
function wantingALook(now: Date): Prisma.FileExpectationWhereInput {
  const farAhead = new Date(now.getTime() + TWO_DAYS_MILLISECONDS);
  return { OR: [{ nextLookAt: { lte: now } }, { nextLookAt: { gt: farAhead } }] };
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
    const statuses = await statusesOfFilesFor(bank, expectation, dueAt);
    if (!statuses.some(isAccepted)) {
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
  await transactEach(wanting, ({ id }) => look(bank, id));
}
