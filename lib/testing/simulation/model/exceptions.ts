import type { Answer, StepOf } from '../steps';
import { accountOf } from '../world';
import { achReasons } from './ach';
import { holdForApproval, lapse } from './approvals';
import { dateOf, instantOf } from './calendar';
import { checkReasons, originalOf } from './reasons';
import {
  type Check,
  checkOf,
  claimsOn,
  type Exception,
  isDuplicate,
  isPresented,
  isUndecided,
  type Item,
  type Model,
} from './state';

function become({ exception }: Item, state: Exception['state'], decision = null, returnReason = null): void {
  lapse(exception.request);
  Object.assign(exception, { state, decision, returnReason });
}

function refusalOf(model: Model, { exception }: Item): Answer | undefined {
  if (model.now >= exception.deadline) return { outcome: 'past_cutoff' };
  return exception.final ? { outcome: 'resolved' } : undefined;
}

function pay(model: Model, item: Item): void {
  const { state, decision } = item.exception;
  if (state === 'decided' && decision === 'pay') return;
  become(item, 'decided', 'pay');
  item.exception.request = holdForApproval(model, accountOf(item.account).client, {
    kind: 'pay_decision',
    cents: item.cents,
    approve: () => become(item, 'decided', 'pay'),
    reject: () => become(item, 'open'),
  });
  if (item.exception.request) item.exception.state = 'awaiting_approval';
}

export function decide(model: Model, { item: key, decision, reason }: StepOf<'decide'>): Answer {
  const item = model.items.find((one) => one.key === key);
  const refusal = refusalOf(model, item);
  if (refusal) return refusal;
  if (decision === 'pay') pay(model, item);
  else become(item, 'decided', 'return', reason);
  return { outcome: item.exception.state };
}

export function correct(model: Model, { item: key, serial }: StepOf<'correct'>): Answer {
  const item = model.items.find((one) => one.key === key);
  const check = checkOf(model, { account: item.account, serial });
  const refusal = refusalOf(model, item);
  if (refusal) return refusal;
  if (!check.entry || isPresented(model, check)) return { outcome: 'invalid' };

  item.serial = serial;
  become(item, 'open');
  const reasons = checkReasons(item, check.entry, false);
  item.exception.answered = reasons.length === 0;
  if (reasons.length > 0) item.exception.reasons = reasons;
  else pay(model, item);
  return { outcome: item.exception.state };
}

/** What a late issue does to the undecided items of its check. */
export function matchAgain(model: Model, check: Check): void {
  const claims = claimsOn(model, check);
  const undecided = claims.filter(isUndecided);
  for (const item of undecided) {
    const isTaken = claims.length > undecided.length || item !== originalOf(undecided, check.entry);
    const reasons = [...checkReasons(item, check.entry, isTaken), ...achReasons(model, item)];
    item.exception.answered = reasons.length === 0;
    if (reasons.length === 0) {
      become(item, 'resolved', 'pay');
      item.exception.final = true;
    } else if (reasons.join() !== item.exception.reasons.join()) {
      become(item, 'open');
      item.exception.reasons = reasons;
    }
  }
}

export function liveItems(model: Model): Item[] {
  return model.items.filter(({ exception }) => exception && !exception.final);
}

export function extend(model: Model, { client, date, time }: StepOf<'extend'>): Answer {
  const deadline = instantOf(date, time);
  const moved = liveItems(model).filter(
    ({ account, exception }) => accountOf(account).client === client && exception.deadline < deadline,
  );
  for (const { exception } of moved)
    Object.assign(exception, { deadline, late: exception.late || dateOf(exception.deadline) < date });
  return moved.length > 0 ? { outcome: 'done', count: moved.length } : { outcome: 'nothing_to_extend' };
}

export function accountDefaultFor({ account, ach }: Item): 'pay' | 'return' {
  return accountOf(account)[ach ? 'achDefaultDecision' : 'defaultDecision'];
}

export function defaultFor(item: Item): 'pay' | 'return' {
  return isDuplicate(item) ? 'return' : accountDefaultFor(item);
}

/** The model has no worker: a deadline takes effect as it comes, and the product must act as though it did. */
export function passTime(model: Model, { to }: StepOf<'clock'>): Answer {
  model.now = Date.parse(to);
  for (const item of liveItems(model).filter(({ exception }) => exception.deadline <= model.now)) {
    const [decision, reason] = [defaultFor(item), item.ach ? 'unauthorized' : 'refer_to_maker'];
    if (isUndecided(item)) become(item, 'defaulted', decision, decision === 'return' ? reason : null);
    item.exception.final = true;
  }
  return { outcome: 'done' };
}
