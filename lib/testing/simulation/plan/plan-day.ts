import { instantOf, isBankingDay, nextBankingDay, plusDays } from '../model/calendar';
import { liveItems } from '../model/exceptions';
import type { Step } from '../steps';
import { CLIENTS } from '../world';
import type { Day } from './day';
import { correctSerial, decide, decisionOn, extendDeadlines, review, thinkAgain } from './plan-desk';
import { achPosted, backOutPresentment, checksPosted, lateChecks, presentAgain } from './plan-presentment';
import {
  backOutUpload,
  changeByHand,
  checkRun,
  clearThenPay,
  faultyUpload,
  fileOfChanges,
  lateIssue,
  uploadAgain,
} from './plan-register';

/** What may happen at any hour, each with its chance in one spell of work. */
const ACTIVITIES: [(day: Day) => Iterable<Step>, number][] = [
  [decide, 0.9],
  [thinkAgain, 0.6],
  [review, 0.9],
  [lateIssue, 0.6],
  [correctSerial, 0.5],
  [changeByHand, 0.7],
  [fileOfChanges, 0.25],
  [backOutUpload, 0.25],
  [presentAgain, 0.25],
  [clearThenPay, 0.4],
  [backOutPresentment, 0.2],
  [uploadAgain, 0.15],
  [faultyUpload, 0.12],
  [extendDeadlines, 0.1],
];

function* work(day: Day, effort: number): Generator<Step> {
  for (const [activity, chance] of day.random.sample(ACTIVITIES, ACTIVITIES.length))
    if (day.random.chance(chance * effort)) yield* activity(day);
}

function clock(instant: number, worker: 'up' | 'down'): Step {
  return { kind: 'clock', to: new Date(instant).toISOString(), worker };
}

/** Passes the deadlines on the way, with a decision in the last millisecond before some, and another on the dot. */
function* waitUntil(day: Day, instant: number, worker: 'up' | 'down'): Generator<Step> {
  const { model, random } = day;
  const due = liveItems(model).filter(({ exception }) => exception.deadline < instant);
  for (const item of random.sample(due, 1)) {
    yield clock(item.exception.deadline - 1, worker);
    yield decisionOn(day, item);
    yield clock(item.exception.deadline, worker);
    yield decisionOn(day, item);
  }
  yield clock(instant, worker);
}

/** One day's steps. Each is chosen only once the one before it has been taken. */
export function* planDay(day: Day): Generator<Step> {
  const { date, model, random } = day;
  const [yesterday, isOpen] = [plusDays(date, -1), isBankingDay(model.closedDays, date)];
  const effort = isOpen ? 1 : 0.25;
  const worker = random.chance(0.35) ? 'down' : 'up';

  yield clock(instantOf(date, '06:00'), 'up');
  if (isBankingDay(model.closedDays, yesterday)) {
    yield* checksPosted(day, yesterday);
    yield* achPosted(day, yesterday);
  }
  yield* work(day, effort);

  // An hour before the noon cutoff is just in time, and a millisecond later is not.
  yield* waitUntil(day, instantOf(date, '11:00') + random.between(0, 1), worker);
  if (random.chance(0.7 * effort)) yield* lateChecks(day);
  yield* work(day, effort / 2);

  yield* waitUntil(day, instantOf(date, '16:00'), worker);
  for (const client of CLIENTS) if (random.chance(0.9 * effort)) yield* checkRun(day, client);
  yield* review(day);
  yield* work(day, effort / 2);
  if (random.chance(0.06))
    yield { kind: 'close_day', date: nextBankingDay(model.closedDays, plusDays(date, 1)) };

  // By now it is tomorrow in UTC.
  yield clock(instantOf(date, '23:30'), 'up');
}
