import { isBankingDay, nextBankingDay } from '../model/calendar';
import { liveItems } from '../model/exceptions';
import type { Item } from '../model/state';
import type { Step } from '../steps';
import { accountOf, CLIENTS } from '../world';
import { type Day, recentChecks } from './day';

const CHECK_REASONS = ['counterfeit', 'altered', 'forged', 'duplicate', 'stale_dated', 'encoding_error'];
const ACH_REASONS = ['unauthorized', 'revoked', 'stop_payment'];

export function decisionOn({ random }: Day, { key, ach }: Item): Step {
  if (random.chance(0.6)) return { kind: 'decide', item: key, decision: 'pay' };
  return {
    kind: 'decide',
    item: key,
    decision: 'return',
    reason: random.pick(ach ? ACH_REASONS : CHECK_REASONS),
  };
}

export function* decide(day: Day): Generator<Step> {
  for (const item of day.random.sample(liveItems(day.model), 2)) yield decisionOn(day, item);
}

/** On an item that is already decided, waiting or resolved. */
export function* thinkAgain(day: Day): Generator<Step> {
  const { model, random } = day;
  const settled = model.items.filter(
    ({ exception }) => exception?.deadline > model.now && exception.decision,
  );
  for (const item of random.sample(settled, 1)) yield decisionOn(day, item);
}

export function* correctSerial(day: Day): Generator<Step> {
  const { model, random } = day;
  for (const item of random.sample(
    liveItems(model).filter(({ ach }) => !ach),
    1,
  )) {
    const account = accountOf(item.account);
    const likely = recentChecks(day, account, 'issued').filter(({ entry }) => entry.cents === item.cents);
    const choices = likely.length > 0 && random.chance(0.7) ? likely : recentChecks(day, account);
    for (const { serial } of random.sample(choices, 1)) yield { kind: 'correct', item: item.key, serial };
  }
}

export function* review({ model, random }: Day): Generator<Step> {
  const turns = [...model.requests.keys()];
  const pending = turns.filter((turn) => model.requests[turn].state === 'pending');
  for (const request of random.sample(random.chance(0.85) ? pending : turns.slice(-5), 2)) {
    const verdict = random.chance(0.7) ? 'approve' : 'reject';
    yield { kind: 'review', request, verdict, by: random.chance(0.1) ? 'requester' : 'colleague' };
  }
}

export function* extendDeadlines({ date, model, random }: Day): Generator<Step> {
  const staysToday = isBankingDay(model.closedDays, date) && random.chance(0.5);
  const day = staysToday ? date : nextBankingDay(model.closedDays, date);
  yield { kind: 'extend', client: random.pick(CLIENTS), date: day, time: '13:00' };
}
