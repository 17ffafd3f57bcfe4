import { formatDecimal } from '@/lib/core/money';
import { createChance } from '../measure-payee/chance.js';
import { DAYS } from './bank.js';

/** Above every serial in the history. */
const FIRST_SERIAL = 10_000_001;
const EXCEPTION_EVERY = 100;

const STARTS = 'Al Bran Cal Dor El Fen Gar Hol Ing Jor Kel Lan Mor Nor Os Pem Quin Ros Stan Thor'.split(' ');
const MIDDLES = 'a ber den e for ham i ken ling mer o per ring sel ton ver'.split(' ');
const ENDS = 'by dale field gate hurst ley man son stead ville wick worth'.split(' ');
const TRADES = 'Supply Freight Foods Electric Paper Dental Roofing Motors Printing Holdings'.split(' ');

export const SURNAMES = STARTS.flatMap((start) =>
  MIDDLES.flatMap((middle) => ENDS.map((end) => start + middle + end)),
);

/** A payee is a surname and one of these, so there are some 15 million of them. */
export const PAYEE_TAILS = [...TRADES, ...SURNAMES];

/** The same count and seed give the same checks, whichever client's accounts they are drawn on. */
export function* checksOf({ accounts }, count, firstSerial = FIRST_SERIAL) {
  const chance = createChance(count);
  const inAnAccount = Math.ceil(count / accounts.length);
  for (let index = 0; index < count; index++) {
    yield {
      account: accounts[Math.floor(index / inAnAccount)],
      serial: firstSerial + (index % inAnAccount),
      amountCents: chance.whole(100, 2_500_000),
      payee: `${chance.pick(SURNAMES)} ${chance.pick(chance.happens(0.5) ? TRADES : SURNAMES)}`,
    };
  }
}

/** Those checks as a core posts them: in no order, and one in a hundred altered or never issued. */
export function itemsOf(client, count) {
  const chance = createChance(count + 1);
  const items = [...checksOf(client, count)];
  for (let index = 0; index < count; index += EXCEPTION_EVERY) {
    if (chance.happens(0.5)) items[index].amountCents += 90_000;
    else items[index].serial += FIRST_SERIAL;
  }
  for (let index = count - 1; index > 0; index--) {
    const other = chance.whole(0, index);
    [items[index], items[other]] = [items[other], items[index]];
  }
  return { items, exceptionCount: Math.ceil(count / EXCEPTION_EVERY) };
}

export function linesOf(rows, toLine) {
  return Buffer.from(`${Array.from(rows, toLine).join('\n')}\n`);
}

export const ISSUE_COLUMNS = ['account', 'check_number', 'amount', 'issue_date', 'payee'];

export function issueCells({ account, serial, amountCents, payee }) {
  return [account.number, serial, formatDecimal(amountCents), DAYS.issued, payee];
}

export function issueFileOf(checks) {
  const rows = linesOf(checks, (check) => issueCells(check).join());
  return Buffer.concat([Buffer.from(`${ISSUE_COLUMNS.join()}\n`), rows]);
}

export const referenceOf = (index) => String(800_000_000_000 + index);

export function presentmentFileOf(items) {
  const rows = linesOf(items, ({ account, serial, amountCents }, index) =>
    [account.number, serial, formatDecimal(amountCents), DAYS.posted, referenceOf(index)].join(),
  );
  return Buffer.concat([Buffer.from('account,check_number,amount,posted_date,reference\n'), rows]);
}
