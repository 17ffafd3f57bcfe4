import { getBank } from '@/lib/bank/get-bank';
import { voidCheck } from '@/lib/checks/void-check';
import { nextBankingDay, previousBankingDay } from '@/lib/core/banking-calendar';
import { dateIn } from '@/lib/core/time-zone';
import { timeOf } from '../sample-bank/bank';
import type { Cast } from '../sample-bank/cast';
import { moveClockTo } from './move-clock';
import { planAch } from './plan-ach';
import { type ClientAfternoon, planAfternoon } from './plan-afternoon';
import { planPresentment } from './plan-presentment';
import { readCheckbooks } from './read-checkbooks';
import { type Script, SCRIPTS } from './scripts';
import { readyIssueFile, readyPresentmentFile } from './send-files';
import { inOrder, type Step } from './step';
import { writeSampleAchFile } from './write-ach-file';
import { writeSampleCashLetter } from './write-cash-letter';
import { writePresentmentFile } from './write-files';

async function stepsOf(cast: Cast, { client, files, checkIdsToVoid }: ClientAfternoon): Promise<Step[]> {
  const uploads = await Promise.all(files.map((file) => readyIssueFile(cast, client, file)));
  const voids = checkIdsToVoid.map((id) => async () => {
    await voidCheck(await cast(client.admin), id);
  });
  return [...uploads, ...voids];
}

/**
 * Plans all that happens from `now` to the next banking morning: the cutoff, the afternoon's check runs
 * and the new checks and ACH entries. The caller runs it in one transaction, so no day is ever half lived.
 */
export async function planOvernight(cast: Cast, now: Date, script: Script): Promise<Step> {
  const bank = await getBank();
  const today = dateIn(bank.timeZone, now);
  const tomorrow = nextBankingDay(bank, today);
  const postedDate = previousBankingDay(bank, tomorrow);
  const checkRunAt = timeOf('checkRun', postedDate);

  const checkbooks = await readCheckbooks(today);
  const afternoons = now <= checkRunAt ? planAfternoon(checkbooks, today) : [];
  const presentment = await planPresentment(bank, checkbooks, postedDate, script);
  const delivery = await planAch(bank, checkbooks, postedDate, script);

  const name = `presented-${postedDate}`;
  // Drawing and reading three months of checks would make the first start take minutes.
  const file =
    script === SCRIPTS.ordinary
      ? writePresentmentFile(name, presentment)
      : await writeSampleCashLetter(name, presentment);

  return inOrder([
    ...(afternoons.length > 0 ? [() => moveClockTo(cast, checkRunAt)] : []),
    ...(await Promise.all(afternoons.map((afternoon) => stepsOf(cast, afternoon)))).flat(),
    () => moveClockTo(cast, timeOf('presentment', tomorrow)),
    await readyPresentmentFile(cast, file),
    await readyPresentmentFile(cast, await writeSampleAchFile(`ach-${postedDate}`, delivery)),
  ]);
}
