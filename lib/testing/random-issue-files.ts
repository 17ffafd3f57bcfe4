import fc from 'fast-check';
import iconv from 'iconv-lite';
import { addDays } from '@/lib/core/dates';
import { formatDecimal, formatDollars, MAX_ITEM_CENTS } from '@/lib/core/money';
import type { MappingInput } from '@/lib/formats/issue-file/mapping';
import { ROW_TYPES } from '@/lib/formats/issue-file/record';
import { toEbcdic, toXls, toXlsx } from './formats';

const WIDTHS = { account: 20, serial: 15, amount: 18, issueDate: 10, payee: 30, type: 2 };
type Name = keyof typeof WIDTHS;
const NAMES = Object.keys(WIDTHS) as Name[];

const digits = (most: number) => fc.bigInt(1n, 10n ** BigInt(most) - 1n).map(String);

const anyCheck = fc.record({
  account: digits(WIDTHS.account),
  serial: digits(WIDTHS.serial),
  amountCents: fc.oneof(fc.integer({ min: 1, max: 500_000 }), fc.integer({ min: 1, max: MAX_ITEM_CENTS })),
  issueDate: fc.nat(15_000).map((days) => addDays('2000-01-01', days)),
  payee: fc
    .string({ unit: fc.constantFrom(...'AZaz09é  ,;:|-&."\''), maxLength: WIDTHS.payee })
    .map((text) => text.trim() || null),
  type: fc.constantFrom(...ROW_TYPES),
});

const anyStyle = fc.record({
  container: fc.constantFrom('delimited', 'delimited', 'lines', 'blocks', 'xlsx', 'xls'),
  order: fc.shuffledSubarray(NAMES, { minLength: NAMES.length }),
  hasHeader: fc.boolean(),
  delimiter: fc.constantFrom(',', '\t', ';', '|', ':', ' ', '-', '~'),
  qualifier: fc.constantFrom('"', "'"),
  lineEnd: fc.constantFrom('\n', '\r\n', '\r'),
  encoding: fc.constantFrom('utf-8', 'utf-16le', 'utf-16be', 'windows-1252', 'ebcdic'),
  amounts: fc.constantFrom('cents', 'point', 'comma', 'currency'),
  dateOrder: fc.constantFrom('mdy', 'dmy', 'ymd'),
  dateSeparator: fc.constantFrom('', '/', '-', '.'),
  yearDigits: fc.constantFrom(2, 4),
});

export const anyIssueFile = fc.record({ checks: fc.array(anyCheck, { minLength: 1 }), style: anyStyle });

type Drawn<Arbitrary> = Arbitrary extends fc.Arbitrary<infer Value> ? Value : never;
type Style = Drawn<typeof anyStyle>;

function toCells(check: Drawn<typeof anyCheck>, style: Style): string[] {
  const [year = '', m, d] = check.issueDate.split('-');
  const parts: Record<string, string | undefined> = { y: year.slice(-style.yearDigits), m, d };
  const cells = {
    account: check.account,
    serial: check.serial,
    amount: {
      cents: String(check.amountCents),
      point: formatDecimal(check.amountCents),
      comma: formatDecimal(check.amountCents).replace('.', ','),
      currency: formatDollars(check.amountCents),
    }[style.amounts],
    issueDate: Array.from(style.dateOrder, (part) => parts[part]).join(style.dateSeparator),
    payee: check.payee ?? '',
    type: `T${ROW_TYPES.indexOf(check.type)}`,
  };
  return style.order.map((name) => cells[name]);
}

function encode(text: string, { encoding }: Style): Buffer {
  return encoding === 'ebcdic' ? toEbcdic(text) : iconv.encode(text, encoding);
}

function writeFixed(rows: string[][], style: Style): { bytes: Buffer; layout: object } {
  let end = 0;
  const spans = style.order.map((name) => [name, { start: end + 1, end: (end += WIDTHS[name]) }]);
  const pad = (name: Name, cell = '') =>
    name === 'payee' ? cell.padEnd(WIDTHS[name]) : cell.padStart(WIDTHS[name]);
  const lines = rows.map((cells) => style.order.map((name, index) => pad(name, cells[index])).join(''));
  const bytes = encode(lines.join(style.container === 'blocks' ? '' : style.lineEnd), style);
  return { bytes, layout: { fileType: 'fixed', recordLengths: [end], fields: Object.fromEntries(spans) } };
}

async function writeColumns(rows: string[][], style: Style): Promise<{ bytes: Buffer; layout: object }> {
  const { container, order, hasHeader, delimiter, qualifier } = style;
  const table = hasHeader ? [order, ...rows] : rows;
  const fields = Object.fromEntries(
    order.map((name, index) => [name, hasHeader ? { header: name } : { column: index + 1 }]),
  );
  if (container !== 'delimited') {
    const bytes = container === 'xls' ? toXls(table) : await toXlsx(table);
    return { bytes, layout: { fileType: 'excel', hasHeader, fields } };
  }
  const quote = (cell: string) =>
    cell.includes(delimiter) || cell.includes(qualifier)
      ? qualifier + cell.replaceAll(qualifier, qualifier + qualifier) + qualifier
      : cell;
  const text = table.map((cells) => cells.map(quote).join(delimiter)).join(style.lineEnd);
  return {
    bytes: encode(text, style),
    layout: { fileType: 'delimited', hasHeader, fields, delimiter, qualifier },
  };
}

/** A writer that shares no code with the reader, and the mapping that describes what it wrote. */
export async function writeIssueFile({
  checks,
  style,
}: Drawn<typeof anyIssueFile>): Promise<{ bytes: Buffer; mapping: MappingInput }> {
  const rows = checks.map((check) => toCells(check, style));
  const isFixed = style.container === 'lines' || style.container === 'blocks';
  const { bytes, layout } = isFixed ? writeFixed(rows, style) : await writeColumns(rows, style);
  const mapping = {
    ...layout,
    amountFormat: style.amounts === 'cents' ? 'implied' : 'decimal',
    dateOrder: style.dateOrder,
    typeCodes: Object.fromEntries(ROW_TYPES.map((type, index) => [type, [`T${index}`]])),
  };
  return { bytes, mapping: mapping as MappingInput };
}
