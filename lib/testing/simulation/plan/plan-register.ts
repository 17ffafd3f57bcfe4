import { plusDays } from '../model/calendar';
import { liveItems } from '../model/exceptions';
import { canBackOut } from '../model/issue-files';
import type { Row, Step } from '../steps';
import { type Account, accountOf, type Client, CLIENTS, UNKNOWN_ACCOUNT } from '../world';
import { AMOUNTS, CHECK_ACCOUNTS, type Day, newSerial, PAYEES, recentChecks, times } from './day';

const CHANGES = ['issue', 'void', 'void', 'stop', 'cleared', 'delete_issue', 'delete_void'] as const;

function rowFor({ date, random }: Day, account: Account, type: Row['type'], serial: number): Row {
  const { staleAfterDays } = account;
  const age = random.pick([1, 1, 1, 2, 5, 9, -4, staleAfterDays - 1, staleAfterDays, staleAfterDays + 1]);
  const [cents, payee] = [random.pick(AMOUNTS), random.pick(PAYEES)];
  return { type, account: account.number, serial, cents, date: plusDays(date, -age), payee };
}

/** Any kind of row for a check in any state, leaning to those that do something. */
function anyChange(day: Day, account: Account): Row {
  const { random } = day;
  const type = random.pick(CHANGES);
  const fitting = recentChecks(day, account, type === 'delete_void' ? 'void' : 'issued');
  const [check] = random.sample(random.chance(0.5) ? fitting : recentChecks(day, account), 1);
  return rowFor(day, account, type, check && random.chance(0.8) ? check.serial : newSerial(day, account));
}

function uploadOf({ model }: Day, client: Client, rows: Row[]): Step {
  return { kind: 'upload', file: `issues-${model.issueFiles.length + 1}.csv`, client, rows };
}

export function* checkRun(day: Day, client: Client): Generator<Step> {
  const { random } = day;
  const rows = CHECK_ACCOUNTS.filter((account) => account.client === client).flatMap((account) => [
    ...times(random.between(3, 7), () => rowFor(day, account, 'issue', newSerial(day, account))),
    ...times(random.between(0, 4), () => anyChange(day, account)),
  ]);
  const secondThoughts = random.sample(rows, 2).map((row) => ({ ...row, type: random.pick(CHANGES) }));
  yield uploadOf(day, client, [...rows, ...secondThoughts]);
}

export function* fileOfChanges(day: Day): Generator<Step> {
  const account = day.random.pick(CHECK_ACCOUNTS);
  yield uploadOf(
    day,
    account.client,
    times(day.random.between(1, 4), () => anyChange(day, account)),
  );
}

export function* faultyUpload(day: Day): Generator<Step> {
  const account = CHECK_ACCOUNTS.find(({ checkService }) => checkService === 'payee');
  const [sound, other] = times(2, () => rowFor(day, account, 'issue', newSerial(day, account)));
  const fault = day.random.pick([
    { rows: [sound, { ...other, cents: null }] },
    { rows: [sound, { ...other, payee: '' }] },
    { rows: [sound, { ...other, account: UNKNOWN_ACCOUNT }] },
    { rows: [] },
    { expectedCount: 3 },
    { client: CLIENTS.find((client) => client !== account.client) },
  ]);
  yield { ...uploadOf(day, account.client, [sound, other]), ...fault };
}

export function* uploadAgain(day: Day): Generator<Step> {
  for (const { client, rows } of day.random.sample(day.model.issueFiles.slice(-6), 1))
    yield uploadOf(day, client, rows);
}

export function* backOutUpload({ model, random }: Day): Generator<Step> {
  for (const { name } of random.sample(model.issueFiles.filter(canBackOut).slice(-4), 1))
    yield { kind: 'back_out_issues', file: name };
}

export function* changeByHand(day: Day): Generator<Step> {
  const { random } = day;
  const account = random.pick(CHECK_ACCOUNTS);
  const [type, ...statuses] = random.pick([
    ['void', 'issued'],
    ['void', 'issued', 'paid', 'void', 'exception'],
    ['stop', 'issued', 'void', 'stopped'],
    ['delete_issue', 'issued', 'stopped'],
    ['delete_void', 'void'],
    ['issue'],
  ]);
  const [check] = random.sample(recentChecks(day, account, ...statuses), 1);
  if (type === 'issue') yield { kind: 'by_hand', row: rowFor(day, account, type, newSerial(day, account)) };
  else if (check) yield { kind: 'by_hand', row: rowFor(day, account, type, check.serial) };
}

export function* lateIssue(day: Day): Generator<Step> {
  const { model, random } = day;
  const forgotten = liveItems(model).filter(({ exception }) => exception.reasons.includes('paid_not_issued'));
  for (const { account: number, serial, cents, date, payee } of random.sample(forgotten, 1)) {
    const account = accountOf(number);
    const row = rowFor(day, account, 'issue', serial ?? newSerial(day, account));
    if (random.chance(0.7)) Object.assign(row, { cents, date, payee: payee || row.payee });
    yield random.chance(0.7) ? uploadOf(day, account.client, [row]) : { kind: 'by_hand', row };
  }
}

/** Tries to pay a check twice: by the client's word while its item is to be returned, and then by the item. */
export function* clearThenPay(day: Day): Generator<Step> {
  const returning = liveItems(day.model).filter(
    ({ exception }) => exception.decision === 'return' && exception.reasons[0] === 'paid_not_issued',
  );
  for (const { key, account: number, serial } of day.random.sample(returning, 1)) {
    const account = accountOf(number);
    yield uploadOf(day, account.client, [rowFor(day, account, 'cleared', serial)]);
    yield { kind: 'decide', item: key, decision: 'pay' };
  }
}
