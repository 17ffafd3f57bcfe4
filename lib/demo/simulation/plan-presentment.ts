import type { CalendarDate } from '@/lib/core/dates';
import { db } from '@/lib/db/client';
import { ACCOUNTS } from '../sample-bank/accounts';
import { isInTheMail, type KnownCheck } from './checkbook';
import { MISHAPS } from './mishaps';
import { Random } from './random';
import type { Checkbooks } from './read-checkbooks';
import type { Script } from './scripts';
import type { Presentment } from './write-files';

const FIRST_REFERENCE = 7_100_420_001;
const EXTRA_GOOD_CHECKS = 5;

/** Items are numbered on from those already presented, so that none is taken for a repeat of another. */
async function nextReference(): Promise<number> {
  return FIRST_REFERENCE + (await db().paidItem.count());
}

/** One night's checks: the script's mishaps, those that visitors changed, and those due since the last. */
export async function planPresentment(
  checkbooks: Checkbooks,
  lastPostedDate: CalendarDate,
  postedDate: CalendarDate,
  script: Script,
): Promise<Presentment> {
  const random = new Random('presentment', postedDate);
  const isDue = ({ status, depositDate }: KnownCheck): boolean =>
    status === 'issued' && depositDate !== null && depositDate > lastPostedDate && depositDate <= postedDate;
  const all = Object.values(ACCOUNTS).map(checkbooks);

  // The visitors' checks are taken first, so that no mishap changes what they expect to see.
  const changed = ['void', 'stopped', 'issued'].flatMap((status) =>
    all.flatMap((checkbook) => checkbook.takeAll((check) => check.changedToday && check.status === status)),
  );
  const mishaps = script
    .checks(random)
    .flatMap(([account, mishap]) => mishap({ checkbook: checkbooks(account), random, postedDate, isDue }));
  const routine = all.flatMap((checkbook) =>
    checkbook.account.checksPerRun === 0
      ? checkbook.writeMany(random, postedDate, random.between(1, 2))
      : checkbook.takeAll(isDue),
  );
  return { postedDate, firstReference: await nextReference(), items: [...mishaps, ...changed, ...routine] };
}

/** A small second file for a day that has had its presentment: some good checks, and two bad ones. */
export async function planExtraPresentment(
  checkbooks: Checkbooks,
  postedDate: CalendarDate,
): Promise<Presentment> {
  const firstReference = await nextReference();
  const [checkbook, random] = [checkbooks(ACCOUNTS.payables), new Random('extra', firstReference)];
  const isDue = (check: KnownCheck): boolean => isInTheMail(check, postedDate);
  const scene = { checkbook, random, postedDate, isDue };
  const items = [
    ...MISHAPS.counterfeit(scene),
    ...MISHAPS.depositedTwice(scene),
    ...checkbook.take(random, EXTRA_GOOD_CHECKS, isDue),
  ];
  return { postedDate, firstReference, items };
}
