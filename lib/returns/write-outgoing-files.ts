import { getBank } from '@/lib/bank/get-bank';
import { addDays } from '@/lib/core/dates';
import { invariant } from '@/lib/core/errors';
import { dateIn, instantIn } from '@/lib/core/time-zone';
import { db, transaction } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import { lockName } from '@/lib/db/locks';
import { type Outcome, unreportedOutcomes } from './final-outcomes';
import { type Day, keepOutgoingFile } from './keep-outgoing-file';
import { sendAchReturns } from './send-ach-returns';
import { sendCheckReturns } from './send-check-returns';
import { writeDecisionFile } from './write-decision-file';

async function writeFilesOf(day: Day, outcomes: readonly Outcome[]): Promise<void> {
  const dispatches = [...(await sendCheckReturns(day, outcomes)), ...(await sendAchReturns(day, outcomes))];
  const returnCount = outcomes.filter(({ decision }) => decision === 'return').length;
  invariant(dispatches.length === returnCount, 'every return goes back, in a file or by hand');
  await keepOutgoingFile('decisions', day, {
    outcomes,
    byHandCount: dispatches.filter((dispatch) => 'obstacle' in dispatch).length,
    write: () => writeDecisionFile(outcomes, dispatches),
  });
}

/** The earliest deadline that the core has not been told of, once every item that shares it has closed. */
async function firstUnreported(now: Date): Promise<Date | null> {
  const due = { decisionFileId: null, deadline: { lte: now } };
  const { _min } = await db().exception.aggregate({ where: due, _min: { deadline: true } });
  if (_min.deadline === null) return null;
  return (await db().exception.count({ where: { deadline: _min.deadline, closedAt: null } })) > 0
    ? null
    : _min.deadline;
}

/** After a cutoff, writes that banking day's return files and decision file. Each further cutoff adds its own. */
export async function writeOutgoingFiles(): Promise<void> {
  while (await firstUnreported(await currentTime())) {
    await transaction(async () => {
      await lockName('outgoing-files');
      const [bank, now] = [await getBank(), await currentTime()];
      const first = await firstUnreported(now);
      if (!first) return;
      const businessDate = dateIn(bank.timeZone, first);
      const endOfDay = instantIn(bank.timeZone, addDays(businessDate, 1), '00:00').getTime() - 1;
      const outcomes = await unreportedOutcomes(first, new Date(Math.min(endOfDay, now.getTime())));
      await writeFilesOf({ bank, businessDate, now }, outcomes);
    });
  }
}
