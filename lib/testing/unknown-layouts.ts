import { addDays } from '@/lib/core/dates';
import { formatDecimal, formatDollars } from '@/lib/core/money';
import { TODAY, toEbcdic, toXls } from './formats';

/** Files in layouts made up at random, written by code that shares nothing with detection or the reader. */

const NAMES = [
  'Alder Supply Co',
  'Nora Finch',
  'Kestrel Tools, Inc.',
  'Birch & Vale LLP',
  'Ivan Orloff',
  'Vera Castellan',
  'Redwater Utilities',
  'Oakum',
  '4 Corners Glass',
  'City of Marlow',
  'Dana O’Keefe',
  'Standish Freight Lines',
  'Hollis Dental Group',
  'A Better Lawn',
];
const TITLES = {
  account: ['Account', 'Acct No', 'Bank Account Number', 'ACCT_NUM'],
  serial: ['Check #', 'Num', 'Serial Number', 'ChkNo', 'Cheque No.', 'Item'],
  amount: ['Amount', 'Check Amt', 'Net Pay', 'Payment'],
  date: ['Date', 'Issued', 'Check Date', 'PMT_DT'],
  payee: ['Payee', 'Vendor Name', 'Name', 'Pay To', 'Who'],
  type: ['Status', 'Type', 'Void Ind', 'Flag'],
  routing: ['ABA', 'Routing'],
  bank: ['Bank', 'Co'],
  memo: ['Memo', 'Description'],
  vendor: ['Vendor ID', 'Invoice No'],
};
type Field = keyof typeof TITLES;
const CODES = [
  ['I', 'V'],
  ['', 'V'],
  ['R', 'V'],
  ['O', 'V'],
  ['I', 'C'],
  ['', 'X'],
  ['ISSUE', 'VOID'],
  ['IS', 'CN'],
  ['N', 'Y'],
  ['10', '26'],
];
const DATES = [
  'mmddyy',
  'mmddyyyy',
  'yyyymmdd',
  'yymmdd',
  'mm/dd/yyyy',
  'mm/dd/yy',
  'yyyy-mm-dd',
  'mm-dd-yyyy',
  'dd/mm/yyyy',
];

export interface Check {
  account: string;
  serial: string;
  amountCents: number;
  issueDate: string;
  payee: string | null;
  type: 'issue' | 'void';
}

class Dice {
  constructor(private state: number) {}

  next(): number {
    this.state = (this.state + 0x9e3779b9) | 0;
    let mixed = Math.imul(this.state ^ (this.state >>> 16), 0x85ebca6b);
    mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
    return ((mixed ^ (mixed >>> 16)) >>> 0) / 2 ** 32;
  }

  chance = (share: number) => this.next() < share;
  between = (least: number, most: number) => least + Math.floor(this.next() * (most - least + 1));
  pick = <Item>(items: readonly Item[]) => items[this.between(0, items.length - 1)] as Item;
  digits = (count: number) => String(this.between(10 ** (count - 1), 10 ** count - 1));
  shuffle = <Item>(items: Item[]) =>
    items
      .map((item) => ({ item, key: this.next() }))
      .sort((one, other) => one.key - other.key)
      .map(({ item }) => item);
}

function drawChecks(
  dice: Dice,
  account: string,
  fields: readonly Field[],
  isAscii: boolean,
  longestSerial: number,
): Check[] {
  const count = dice.chance(0.75) ? dice.between(3, 10) : dice.between(11, 80);
  const [isOneRun, hasGaps, isUpperCase] = [dice.chance(0.3), dice.chance(0.3), dice.chance(0.4)];
  const [isRound, isSorted] = [dice.chance(0.08), dice.chance(0.85)];
  let serial = Number(dice.digits(dice.between(3, longestSerial)));
  let day = -dice.between(0, 60) - (isOneRun ? 0 : count * 2);
  const checks = Array.from({ length: count }, (_, index): Check => {
    serial += hasGaps && dice.chance(0.3) ? dice.between(2, 30) : 1;
    day += isOneRun ? 0 : dice.between(0, 4);
    const cents = Math.ceil(10 ** (2 + 2.5 * dice.next() + 2.5 * dice.next()));
    const name = isAscii ? dice.pick(NAMES).replace('’', "'") : dice.pick(NAMES);
    return {
      account,
      serial: String(serial),
      amountCents: isRound
        ? Math.ceil(cents / 100) * 100
        : dice.chance(0.2)
          ? Math.ceil(cents / 1000) * 1000
          : cents,
      issueDate: addDays(TODAY, day),
      payee: fields.includes('payee') ? (isUpperCase ? name.toUpperCase() : name) : null,
      type: fields.includes('type') && index > 0 && dice.chance(0.15) ? 'void' : 'issue',
    };
  });
  return isSorted ? checks : dice.shuffle(checks);
}

function drawFields(dice: Dice): Field[] {
  const some = (shares: Partial<Record<Field, number>>) =>
    (Object.keys(shares) as Field[]).filter((field) => dice.chance(shares[field] ?? 0));
  const figures = some({
    account: 0.85,
    serial: 1,
    amount: 1,
    date: 1,
    type: 0.75,
    routing: 0.12,
    bank: 0.15,
  });
  const words = some({ payee: 0.8, memo: 0.2, vendor: 0.1 });
  return dice.chance(0.75) ? [...dice.shuffle(figures), ...words] : dice.shuffle([...figures, ...words]);
}

export function drawUnknownFile(seed: number): { bytes: Buffer; checks: Check[]; account: string } {
  const dice = new Dice(Math.imul(seed, 0x2545f491));
  const container = dice.pick([
    'fixed',
    'fixed',
    'fixed',
    'fixed',
    'blocks',
    'text',
    'text',
    'text',
    'text',
    'workbook',
  ]);
  const isFixed = container === 'fixed' || container === 'blocks';
  const [fields, account] = [drawFields(dice), dice.digits(dice.between(7, 10))];
  const serialWidth = dice.pick([10, 10, 10, 6, 8, 12]);
  const checks = drawChecks(dice, account, fields, isFixed, dice.chance(0.2) ? Math.min(10, serialWidth) : 6);
  const [codes, pattern, bank] = [dice.pick(CODES), dice.pick(DATES), dice.digits(dice.between(1, 3))];
  const spell = dice.pick(
    isFixed
      ? [String, String, formatDecimal]
      : [formatDecimal, formatDecimal, formatDecimal, formatDollars, String],
  );
  const rows = checks.map(({ serial, amountCents, issueDate, payee, type }): Record<Field, string> => {
    const [year = '', month = '', day = ''] = issueDate.split('-');
    return {
      account,
      serial,
      amount: spell(amountCents),
      date: pattern
        .replace('yyyy', year)
        .replace('yy', year.slice(2))
        .replace('mm', month)
        .replace('dd', day),
      payee: payee ?? '',
      type: codes[type === 'void' ? 1 : 0] ?? '',
      routing: '011000015',
      bank,
      memo: dice.pick(['', 'March rent', `Inv ${dice.digits(4)}`, 'PAYROLL']),
      vendor: dice.digits(5),
    };
  });
  const total = spell(checks.reduce((sum, { amountCents }) => sum + amountCents, 0));
  const [hasHeader, hasTrailer] = [dice.chance(isFixed ? 0.2 : 0.45), dice.chance(0.25)];
  if (isFixed) {
    const [fill, gap] = [dice.pick(['0', '0', '0', ' ']), dice.pick(['', '', '', ' '])];
    const figureWidths: Partial<Record<Field, number>> = {
      account: dice.pick([10, 10, 12, 13, 15]),
      serial: serialWidth,
      amount: dice.pick([10, 10, 11, 12, 13]),
    };
    const textWidths: Partial<Record<Field, number>> = {
      payee: dice.pick([30, 40, 50, 80]),
      memo: 15,
      type: codes[0]?.length || 1,
    };
    const pad = (field: Field, text: string) =>
      text.padStart(figureWidths[field] ?? 0, fill).padEnd(textWidths[field] ?? 0);
    const lines = rows.map((row) => fields.map((field) => pad(field, row[field])).join(gap));
    const length = lines[0]?.length ?? 0;
    if (hasHeader) lines.unshift(`H${account.padStart(12, '0')}${TODAY.replaceAll('-', '')}`.padEnd(length));
    if (hasTrailer)
      lines.push(`T${String(checks.length).padStart(6, '0')}${total.padStart(12, '0')}`.padEnd(length));
    const isTrimmed = dice.chance(0.2);
    const text = lines.map((line) => `${isTrimmed ? line.trimEnd() : line}\r\n`).join('');
    return { bytes: container === 'blocks' ? toEbcdic(lines.join('')) : Buffer.from(text), checks, account };
  }
  const table = rows.map((row) => fields.map((field) => row[field]));
  if (hasHeader)
    table.unshift(
      ...(dice.chance(0.3) ? [['Check register'], []] : []),
      fields.map((field) => dice.pick(TITLES[field])),
    );
  if (hasTrailer)
    table.push(
      hasHeader
        ? fields.map((field, index) => (field === 'amount' ? total : index === 0 ? 'Total' : ''))
        : ['T', String(checks.length), total],
    );
  if (container === 'workbook') return { bytes: toXls(table), checks, account };
  const [delimiter, quotesAll] = [dice.pick([',', ',', ',', '\t', '|', ';']), dice.chance(0.2)];
  const quote = (cell: string) => (quotesAll || cell.includes(delimiter) ? `"${cell}"` : cell);
  return {
    bytes: Buffer.from(table.map((cells) => cells.map(quote).join(delimiter)).join('\n')),
    checks,
    account,
  };
}
