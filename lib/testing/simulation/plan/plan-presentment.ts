import { plusDays } from '../model/calendar';
import type { Check } from '../model/state';
import type { SentItem, Step } from '../steps';
import { type Account, ACCOUNTS, UNKNOWN_ACCOUNT } from '../world';
import { AMOUNTS, CHECK_ACCOUNTS, type Day, newSerial, PAYEES, recentChecks, times } from './day';

const ORIGINATORS = [
  ...times(2, () => ({ companyId: 'POWER', secCode: 'CCD', direction: 'debit' })),
  ...times(4, () => ({ companyId: 'LEASE', secCode: 'PPD', direction: 'debit' })),
  { companyId: 'POWER', secCode: 'WEB', direction: 'debit' },
  { companyId: 'STRANGER', secCode: 'CCD', direction: 'debit' },
  { companyId: 'STRANGER', secCode: 'CCD', direction: 'credit' },
  { companyId: 'SHADY', secCode: 'CCD', direction: 'credit' },
] as SentItem['ach'][];

/** It has the shape of an ACH trace number, which serves a check as well. */
const newReference = ({ random }: Day) => `71000030${random.between(1_000_000, 9_999_999)}`;

function itemFor(day: Day, { account, serial, entry }: Partial<Check>, date: string): SentItem {
  const [cents, payee] = [entry?.cents ?? day.random.pick(AMOUNTS), entry?.payee ?? day.random.pick(PAYEES)];
  return { account, serial, cents, date, reference: newReference(day), payee };
}

/** Mostly a check that is outstanding. Otherwise one in any state, or one that nobody issued. */
function drawnOn(day: Day, account: Account, date: string): SentItem {
  const { random } = day;
  const statuses = random.pick([['issued'], ['issued'], ['issued'], ['void', 'stopped'], []]);
  const [check] = random.sample(recentChecks(day, account, ...statuses), 1);
  const isKnown = check && random.chance(0.8);
  return itemFor(day, isKnown ? check : { account: account.number, serial: newSerial(day, account) }, date);
}

function withMishap({ random }: Day, item: SentItem): SentItem {
  const mishaps = [
    { cents: item.cents + 1 },
    { serial: null },
    { reference: '' },
    { payee: '' },
    { payee: `${item.payee} or Mark Roe` },
    { payee: `**${item.payee.toUpperCase().replace('&', 'and')}**` },
  ];
  return random.chance(0.35) ? { ...item, ...random.pick(mishaps) } : item;
}

function fileOf({ model }: Day, items: SentItem[]): Step {
  return { kind: 'present', file: `items-${model.itemFiles.length + 1}`, items };
}

export function* checksPosted(day: Day, date: string, mostForAccount = 5): Generator<Step> {
  const { random } = day;
  const items = CHECK_ACCOUNTS.flatMap((account) =>
    times(random.between(1, mostForAccount), () => drawnOn(day, account, date)),
  );
  const copies = random
    .sample(items, random.between(0, 2))
    .map((item) => ({ ...item, reference: newReference(day) }));
  const unserved = ACCOUNTS.find(({ checkService }) => checkService === 'off').number;
  const strays = random
    .sample([unserved, UNKNOWN_ACCOUNT], random.between(0, 2))
    .map((account) => itemFor(day, { account, serial: random.between(1, 9) }, date));
  const all = [...items, ...copies, ...strays].map((item) => withMishap(day, item));
  yield fileOf(day, random.sample(all, all.length));
}

/** Either today's items, or some whose deadline may be too near or gone. */
export function* lateChecks(day: Day): Generator<Step> {
  yield* checksPosted(day, plusDays(day.date, -day.random.pick([0, 1, 1, 1, 5])), 1);
}

export function* achPosted(day: Day, date: string): Generator<Step> {
  const { random } = day;
  const screened = ACCOUNTS.filter(({ achService }) => achService);
  const entries = times(random.between(2, 6), () => {
    const { number } = random.pick(random.chance(0.85) ? screened : ACCOUNTS);
    return { ...itemFor(day, { account: number, serial: null }, date), ach: random.pick(ORIGINATORS) };
  });
  const converted = times(random.between(0, 2), () => ({
    ...drawnOn(day, random.pick(CHECK_ACCOUNTS), date),
    ach: { companyId: random.pick(['STORE', 'STORE', 'SHADY']), secCode: 'ARC', direction: 'debit' as const },
  }));
  yield fileOf(
    day,
    [...entries, ...converted].map((entry) => ({ ...entry, payee: '' })),
  );
}

/** The very same file, or another that carries some of its items, and one of them perhaps twice. */
export function* presentAgain(day: Day): Generator<Step> {
  const { model, random } = day;
  for (const { sent } of random.sample(model.itemFiles.slice(-4), 1)) {
    const some = random.sample(sent, 3);
    yield fileOf(day, random.chance(0.35) ? sent : [...some, ...random.sample(some, random.between(0, 1))]);
  }
}

export function* backOutPresentment({ model, random }: Day): Generator<Step> {
  const loaded = model.itemFiles.filter(({ status }) => status === 'processed');
  for (const { name } of random.sample(loaded.slice(-3), 1)) yield { kind: 'back_out_items', file: name };
}
