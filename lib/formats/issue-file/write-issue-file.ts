import type { CalendarDate } from '@/lib/core/dates';
import { formatDecimal } from '@/lib/core/money';
import type { Location } from '@/lib/formats/table/structure';
import { type Cell, writeTable } from '@/lib/formats/table/write-table';
import { FIELD_TITLES } from './field-titles';
import type { FieldName, Mapping } from './mapping';
import type { IssueRecord, RowType } from './record';

/** Text that stands in the same place in every row. */
export interface Constant {
  at: Location;
  text: string;
}

export type WrittenRecord = Pick<IssueRecord, 'serial' | 'amountCents' | 'type'> & Partial<IssueRecord>;

const FIGURES: readonly FieldName[] = ['account', 'serial', 'amount', 'issueDate', 'voidDate'];
const DELETED: Partial<Record<RowType, RowType>> = { delete_issue: 'issue', delete_void: 'void' };

function writeDate(date: CalendarDate | null | undefined, { dateOrder }: Mapping, at?: Location): string {
  if (!date || !at) return '';
  const width = 'start' in at ? at.end - at.start + 1 : Infinity;
  const [year, month, day] = [date.slice(width < 8 ? 2 : 0, 4), date.slice(5, 7), date.slice(8)];
  const parts = {
    auto: [month, day, year],
    mdy: [month, day, year],
    dmy: [day, month, year],
    ymd: [year, month, day],
  };
  return parts[dateOrder].join(width < 10 ? '' : dateOrder === 'ymd' ? '-' : '/');
}

/** Null when the mapping has no way to mark this type of row. */
function findCodes(type: RowType, mapping: Mapping): { type: string; action: string } | null {
  const { fields, typeCodes, actionCodes, defaultType } = mapping;
  const deleted = fields.action && DELETED[type];
  const codes = fields.type ? typeCodes[deleted ?? type] : (deleted ?? type) === defaultType ? [''] : [];
  const code = codes?.find((text) => text !== '') ?? codes?.[0];
  const action = fields.action ? actionCodes[deleted ? 'delete' : 'add']?.[0] : '';
  return code === undefined || action === undefined ? null : { type: code, action };
}

export function canWriteType(type: RowType, mapping: Mapping): boolean {
  return findCodes(type, mapping) !== null;
}

function textsOf(record: WrittenRecord, mapping: Mapping): Record<FieldName, string> {
  const { fields, amountFormat, decimalMark } = mapping;
  const codes = findCodes(record.type, mapping);
  if (!codes) throw new RangeError(`The mapping has no code for a row of type ${record.type}.`);
  const payee = record.payee ?? '';
  const [firstLine = '', ...laterLines] = fields.payeeLine2 ? payee.split('|') : [payee];
  const dollars = formatDecimal(record.amountCents).replace('.', decimalMark === ',' ? ',' : '.');
  return {
    account: record.account ?? '',
    accountCode: record.accountCode ?? '',
    serial: record.serial,
    amount:
      (amountFormat === 'implied' ? String(record.amountCents) : dollars) +
      (mapping.negativeAmounts === 'issue' ? '-' : ''),
    issueDate: writeDate(record.issueDate, mapping, fields.issueDate),
    voidDate: writeDate(record.voidDate, mapping, fields.voidDate),
    payee: firstLine,
    payeeLine2: laterLines.join('|'),
    payeeAddress: record.payeeAddress ?? '',
    notes: record.notes ?? '',
    postedDate: '',
    reference: '',
    ...codes,
  };
}

/** Writes checks as a mapping describes them, without totals rows. A figure too wide for its field throws. */
export function writeIssueFile(
  records: readonly WrittenRecord[],
  mapping: Mapping,
  constants: readonly Constant[] = [],
): Promise<Uint8Array> {
  const fields = Object.entries(mapping.fields) as [FieldName, Location][];
  const selectors = mapping.detailWhen.flatMap((condition) =>
    condition.test === 'equals' ? [{ at: condition.at, text: condition.values[0] ?? '' }] : [],
  );
  const titles = fields.map(([name, at]) => ({ at, text: 'header' in at ? at.header : FIELD_TITLES[name] }));
  const rows = records.map((record): Cell[] => {
    const texts = textsOf(record, mapping);
    const cells = fields.map(([name, at]) => ({ at, text: texts[name], isFigure: FIGURES.includes(name) }));
    return [...constants, ...selectors, ...cells];
  });
  return writeTable(mapping.hasHeader ? [titles, ...rows] : rows, mapping);
}
