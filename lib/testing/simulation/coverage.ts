import { dateOf, instantOf, isHoliday, isWeekend, plusDays } from './model/calendar';
import { accountDefaultFor } from './model/exceptions';
import type { Item, Model } from './model/state';
import type { Simulation } from './simulate';
import type { Row } from './steps';

type Past = Pick<Simulation, 'model' | 'history'>;

const HOUR = 3_600_000;

function ofSteps({ model, history }: Past): string[] {
  const lastDecisions = new Map<string, string>();
  const clearsReturn = ({ type, account, serial }: Row, at: number) =>
    type === 'cleared' &&
    model.items.some(
      (item) =>
        item.account === account &&
        item.serial === serial &&
        item.exception?.deadline > at &&
        item.exception.reasons[0] === 'paid_not_issued' &&
        lastDecisions.get(item.key) === 'return',
    );
  let worker;
  return history.flatMap(({ at, step, answer }) => {
    const seen = [`${step.kind}: ${answer.outcome}`];
    if (step.kind === 'clock') worker = step.worker;
    if (step.kind === 'by_hand' && answer.outcome === 'applied') seen.push(`by_hand: ${step.row.type}`);
    if (step.kind === 'upload' && answer.rows && step.rows.some((row) => clearsReturn(row, at)))
      seen.push('row: cleared, while its item is to be returned');
    if (step.kind !== 'decide') return seen;

    const deadline = model.items.find(({ key }) => key === step.item).exception?.deadline;
    if (at === deadline - 1 && answer.outcome === 'decided') seen.push('decide: in the last millisecond');
    if (at === deadline) seen.push(`decide: at the deadline, with the worker ${worker}`);
    if (answer.outcome !== 'decided') return seen;
    const earlier = lastDecisions.get(step.item);
    if (earlier) seen.push(`decide: ${earlier}, then ${step.decision}`);
    lastDecisions.set(step.item, step.decision);
    return seen;
  });
}

/** What lay between an exception's posted date and its deadline. */
function ofWait({ closedDays }: Model, { date, exception }: Item): string[] {
  const seen = [];
  for (let day = plusDays(date, 1); day < dateOf(exception.deadline); day = plusDays(day, 1)) {
    if (isWeekend(day)) seen.push('deadline: after a weekend');
    if (isHoliday(day)) seen.push('deadline: after a holiday');
    if (closedDays.includes(day)) seen.push('deadline: after a closed day');
    if (instantOf(day, '12:00') - instantOf(plusDays(day, -1), '12:00') !== 24 * HOUR)
      seen.push('deadline: after a change of the clocks');
  }
  return exception.late ? ['deadline: late'] : seen;
}

function ofItem(model: Model, item: Item): string[] {
  const { result, exception, ach } = item;
  const kind = ach ? 'ach' : 'check';
  if (!exception) return [`item: ${result}`];
  const isOverruled = exception.state === 'defaulted' && exception.decision !== accountDefaultFor(item);
  return [
    ...exception.reasons.map((reason) => `reason: ${reason}`),
    ...(exception.final ? [`${kind}: ${exception.state} to ${exception.decision}`] : []),
    ...(isOverruled ? [`${kind}: returned as a duplicate, against the default`] : []),
    ...ofWait(model, item),
  ];
}

/** Names what a run has met, so that a test can tell a run that passed from one that tried nothing. */
export function coverageOf(past: Past): Set<string> {
  const { model } = past;
  return new Set([
    ...ofSteps(past),
    ...model.items.flatMap((item) => ofItem(model, item)),
    ...model.requests.map(({ kind, state }) => `request for ${kind}: ${state}`),
    ...model.issueFiles.flatMap(({ rows, results = [] }) =>
      results.map((result, index) => `row: ${result === 'applied' ? rows[index].type : result}`),
    ),
  ]);
}
