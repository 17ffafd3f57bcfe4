import { type CalendarDate, formatDate } from '@/lib/core/dates';
import { formatDollars } from '@/lib/core/money';
import type { Doubt } from '@/lib/formats/issue-file/detect/finding';
import { isPlausibleDate } from '@/lib/formats/issue-file/detect/plausibility';
import { isDigit, isEmptyFigure, shareOf } from '@/lib/formats/issue-file/detect/table/shapes';
import type { Table } from '@/lib/formats/issue-file/detect/table/table';
import { describePlace } from '@/lib/formats/table/describe-place';
import type { Row } from '@/lib/formats/table/row';
import type { AmountFormat } from '@/lib/formats/values/notation';
import { readAmounts } from './amount-fit';
import { type Order, ORDERS } from './date-fit';
import { patchOfFigures, placeFigures } from './place-figures';
import { type Evidence, type Role, ROLES } from './piece';
import type { Reading } from './search';

/** A rival that is at least a 250th as likely as the best reading is a sensible one. */
const SENSIBLE_BITS = 8;
const MOST_RIVALS = 3;
const LONGEST_USUAL_SERIAL = 10;

const ROLE_NAMES: Record<Role, string> = {
  account: 'account',
  serial: 'check number',
  amount: 'amount',
  issueDate: 'issue date',
};
const ORDER_NAMES: Record<Order, string> = { mdy: 'Month first', dmy: 'Day first', ymd: 'Year first' };

interface Context {
  table: Table;
  rows: readonly Row[];
  evidence: Evidence;
  today: CalendarDate;
}

function valuesOf(reading: Reading, role: Role): string {
  return reading[role]?.fits[role]?.parsed.join().replaceAll('-', '') ?? '';
}

function doubtPlaces(best: Reading, others: readonly Reading[], { table, rows }: Context): Doubt[] {
  const rivals = others.filter(({ bits }) => bits < best.bits + SENSIBLE_BITS).slice(0, MOST_RIVALS);
  const roles = ROLES.filter((role) =>
    rivals.some((rival) => valuesOf(rival, role) !== valuesOf(best, role)),
  );
  if (roles.length === 0) return [];
  const describe = (reading: Reading): string => {
    const places = placeFigures(reading, table, rows);
    const parts = roles.map((role) => {
      const [place, row] = [places[role], rows[0]];
      if (!place || !row) return `no ${ROLE_NAMES[role]} in the file`;
      return `${ROLE_NAMES[role]} in ${describePlace(table.locate(place))} (${table.textAt(row, place)})`;
    });
    return parts.join(', ').replace(/^./, (letter) => letter.toUpperCase());
  };
  const names = new Intl.ListFormat('en-US').format(roles.map((role) => `the ${ROLE_NAMES[role]}`));
  return [
    {
      id: 'figures',
      text: `Where ${roles.length > 1 ? 'are' : 'is'} ${names}?`,
      proposed: describe(best),
      others: rivals.map((rival) => ({
        label: describe(rival),
        patch: patchOfFigures(rival, placeFigures(rival, table, rows), table),
      })),
    },
  ];
}

/** A constant just before the check number, with few zeros between, may as well be its first digits. */
function doubtPrefix({ pieces, serial }: Reading, { table }: Context): Doubt[] {
  const prefix = pieces.find(({ role, slot }) => role === null && slot.to === serial.slot.from)?.slot;
  const [digits = '', number = ''] = [prefix?.values[0], serial.slot.values[0]];
  const isConstant = new Set(prefix?.values).size === 1 && /^\d*[1-9]\d*$/.test(digits);
  if (!table.isFixed || !prefix || !isConstant || (digits + number).length > LONGEST_USUAL_SERIAL) return [];
  const patch = { fields: { serial: table.locate({ from: prefix.from, to: serial.slot.to }) } };
  return [
    {
      id: 'figures',
      text: 'Which is the first check number?',
      proposed: number,
      others: [{ label: digits + number, patch }],
    },
  ];
}

function doubtUnits({ amount }: Reading): Doubt[] {
  const fit = amount.fits.amount;
  const example = amount.slot.values.find((text) => /^\D?[1-9]\d*\D?$/.test(text));
  if (!fit?.rival || example === undefined) return [];
  const label = (format: AmountFormat): string =>
    `${format === 'decimal' ? 'Dollars' : 'Cents'}: ${formatDollars(Math.abs(readAmounts([example], format)[0] ?? 0))}`;
  const text = `Is an amount without a decimal point, such as ${example}, in cents or in dollars?`;
  const others = [{ label: label(fit.rival), patch: { amountFormat: fit.rival } }];
  return [{ id: 'amount-units', text, proposed: label(fit.format), others }];
}

function doubtDates({ issueDate }: Reading, { table, rows, evidence, today }: Context): Doubt[] {
  const order = issueDate?.fits.issueDate?.order;
  if (!issueDate || !order) {
    return [
      {
        id: 'no-date',
        text: 'No issue date was found, so it will be asked at upload. Check that the file has none.',
      },
    ];
  }
  const written = table.slot(issueDate.slot, rows).values.filter((text) => !isEmptyFigure(text));
  const read = (each: Order): (CalendarDate | null)[] =>
    written.map((text) => evidence.dates.read(text, each));
  const isRecent = (each: Order): boolean =>
    shareOf(read(each), (date) => date !== null && isPlausibleDate(date, today)) > 0.5;
  const dates = read(order);
  const rivals = ORDERS.filter((rival) => {
    const fitsAsWell = read(rival).every((date, index) => date !== null || dates[index] === null);
    return fitsAsWell && read(rival).join() !== dates.join() && (isRecent(rival) || !isRecent(order));
  });
  const [rival] = rivals;
  if (!rival) {
    const isSure = isRecent(order) || written.some((text) => /\D/.test(text));
    const text = `The dates in ${describePlace(issueDate.slot.at)} are years from today. Check that they are the issue dates.`;
    return isSure ? [] : [{ id: 'old-dates', text }];
  }
  const example = written[read(rival).findIndex((date, index) => date !== dates[index])] ?? '';
  const label = (each: Order): string => {
    const date = evidence.dates.read(example, each);
    return date ? `${ORDER_NAMES[each]}: ${formatDate(date)}` : ORDER_NAMES[each];
  };
  const others = rivals.map((each) => ({ label: label(each), patch: { dateOrder: each } }));
  return [{ id: 'date-order', text: `Which date is ${example}?`, proposed: label(order), others }];
}

function doubtAccount({ account, pieces }: Reading, { table, rows, evidence }: Context): Doubt[] {
  const { knownAccounts } = evidence;
  if (!account) {
    const stranger = pieces.find(
      ({ role, slot }) =>
        role === null &&
        (slot.name?.meaning ?? 'account') === 'account' &&
        new Set(slot.values).size === 1 &&
        /^0*[1-9]\d{4}/.test(slot.values[0] ?? ''),
    );
    if (!stranger) return [];
    const text = `Is ${stranger.slot.values[0] ?? ''}, in ${describePlace(stranger.slot.at)}, the account number?`;
    const others = [{ label: 'Yes', patch: { fields: { account: stranger.slot.at } } }];
    return [{ id: 'account', text, proposed: 'No: ask for the account at upload', others }];
  }
  const { slot, fits } = account;
  if (fits.account?.parsed.some((number) => knownAccounts.has(String(number)))) return [];
  const line = rows[0]?.cells[0] ?? '';
  const touchesDigits = table.isFixed && (isDigit(line[slot.from - 1]) || isDigit(line[slot.to]));
  const isNamed =
    slot.name?.meaning === 'account' && (slot.name.strength === 3 || (slot.values[0] ?? '').length > 6);
  if (
    knownAccounts.size === 0
      ? !touchesDigits && (isNamed || !slot.name)
      : isNamed && slot.name?.strength === 3
  )
    return [];
  const text = `Is ${slot.values[0] ?? ''}, in ${describePlace(slot.at)}, the whole account number?`;
  const others = [{ label: 'No: ask for the account at upload', patch: { fields: { account: undefined } } }];
  return [{ id: 'account', text, proposed: 'Yes', others }];
}

/** What remains open about the account, number, amount and date of the best reading. */
export function doubtFigures(best: Reading, others: readonly Reading[], context: Context): Doubt[] {
  const places = doubtPlaces(best, others, context);
  const asksAccount = places.some(({ text }) => text.includes(ROLE_NAMES.account));
  return [
    ...places,
    ...doubtPrefix(best, context),
    ...doubtUnits(best),
    ...doubtDates(best, context),
    ...(asksAccount ? [] : doubtAccount(best, context)),
  ];
}
