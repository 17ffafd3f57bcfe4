import { getBank } from '@/lib/bank/get-bank';
import { voidCheck } from '@/lib/checks/void-check';
import { nextBankingDay, previousBankingDay } from '@/lib/core/banking-calendar';
import type { CalendarDate } from '@/lib/core/dates';
import { dateIn } from '@/lib/core/time-zone';
import { timeOf } from '../sample-bank/bank';
import type { Cast } from '../sample-bank/cast';
import { moveClockTo, passIdleTime } from './move-clock';
import { planAch } from './plan-ach';
import { type ClientAfternoon, planAfternoon, planWeekEnd } from './plan-afternoon';
import { planPresentment } from './plan-presentment';
import { readCheckbooks } from './read-checkbooks';
import type { Script } from './scripts';
import { readyIssueFile, readyPresentmentFile } from './send-files';
import { inOrder, type Step } from './step';
import { writeNightFiles } from './write-night-files';

async function stepsOf(
  cast: Cast,
  { client, mistake, files, checkIdsToVoid }: ClientAfternoon,
): Promise<Step[]> {
  const backOuts = mistake ? [await readyIssueFile(cast, client, mistake, { thenBackOut: true })] : [];
  const uploads = await Promise.all(files.map((file) => readyIssueFile(cast, client, file)));
  const voids = checkIdsToVoid.map((id) => async () => {
    await voidCheck(await cast(client.admin), id);
  });
  return [...backOuts, ...uploads, ...voids];
}

/**
 * Plans all that happens from `now` to the next banking morning, or to that of `until`: the cutoff, the check
 * runs and the new checks and ACH entries. The caller runs it in one transaction, so no day is ever half lived.
 */
export async function planOvernight(
  cast: Cast,
  now: Date,
  script: Script,
  until?: CalendarDate,
): Promise<Step> {
  const bank = await getBank();
  const today = dateIn(bank.timeZone, now);
  const morning = until ?? nextBankingDay(bank, today);
  const postedDate = previousBankingDay(bank, morning);
  const skipsDays = postedDate > today;
  const lastPostedDate = previousBankingDay(bank, skipsDays ? today : postedDate);
  const checkRunAt = timeOf('checkRun', postedDate);

  const checkbooks = await readCheckbooks(today);
  const afternoons =
    now <= checkRunAt ? (skipsDays ? planWeekEnd : planAfternoon)(checkbooks, postedDate) : [];
  const presentment = await planPresentment(checkbooks, lastPostedDate, postedDate, script);
  const delivery = await planAch(checkbooks, lastPostedDate, postedDate, script);
  const files = await writeNightFiles(presentment, delivery, script);
  // Once today's cutoff has been passed, nothing falls due in the days that are skipped.
  const moveOn = skipsDays ? passIdleTime : (instant: Date) => moveClockTo(cast, instant);

  return inOrder([
    ...(skipsDays ? [() => moveClockTo(cast, timeOf('checkRun', today))] : []),
    ...(afternoons.length > 0 ? [() => moveOn(checkRunAt)] : []),
    ...(await Promise.all(afternoons.map((afternoon) => stepsOf(cast, afternoon)))).flat(),
    () => moveOn(timeOf('presentment', morning)),
    ...(await Promise.all(files.map((file) => readyPresentmentFile(cast, file)))),
  ]);
}
