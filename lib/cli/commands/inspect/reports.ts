import { type Cents, formatDollars } from '@/lib/core/money';
import { countOf, formatCount } from '@/lib/core/text';
import { FIELD_TITLES } from '@/lib/formats/issue-file/field-titles';
import type { FieldName } from '@/lib/formats/issue-file/mapping';
import { isError, type Problem } from '@/lib/formats/problem';
import { describePlace } from '@/lib/formats/table/describe-place';
import type { Location } from '@/lib/formats/table/structure';
import type { AnyRecord, Reading } from './choose-reading';
import type { ListedEntry } from './list-presented';

const SHOWN_RECORDS = 20;
const SHOWN_PROBLEMS = 100;

const KIND_TITLES: Record<Reading['kind'], string> = {
  issues: 'Issue file',
  presented: 'Presentment file',
  x9: 'X9 image cash letter',
  nacha: 'NACHA file',
  bai2: 'BAI2 report',
};

/** What is known of a file so far. */
export interface Summary {
  ok: boolean;
  count: number;
  totalCents: Cents;
  problems: Problem[];
}

/** Text in three parts, so that records can be printed as they are read. */
export interface Report {
  opening: string;
  records(records: AnyRecord[], countBefore: number): string;
  closing(summary: Summary): string;
}

export function jsonReport({ batches, ...about }: Reading): Report {
  return {
    opening: `${JSON.stringify(about).slice(0, -1)},"records":[`,
    records: (records, countBefore) =>
      records
        .map((record, index) => `${countBefore + index > 0 ? ',' : ''}\n${JSON.stringify(record)}`)
        .join(''),
    closing: (summary) => `\n],${JSON.stringify(summary).slice(1)}\n`,
  };
}

const COLUMNS = [
  { title: 'Line', width: 7, isFigure: true },
  { title: 'Type', width: 14, isFigure: false },
  { title: 'Account', width: 14, isFigure: true },
  { title: 'Check', width: 10, isFigure: true },
  { title: 'Amount', width: 15, isFigure: true },
  { title: 'Date', width: 10, isFigure: false },
  { title: 'Payee', width: 0, isFigure: false },
];

function tableLine(cells: (string | null)[]): string {
  const padded = COLUMNS.map(({ width, isFigure }, index) => {
    const cell = cells[index] ?? '';
    return isFigure ? cell.padStart(width) : cell.padEnd(width);
  });
  return `${padded.join('  ').trimEnd()}\n`;
}

const HEADINGS = COLUMNS.map(({ title }) => title);
const ENTRY_HEADINGS = HEADINGS.with(-1, 'SEC  Company ID  Company');

function describeOriginator({ secCode, companyId, companyName }: ListedEntry): string {
  return `${secCode}  ${companyId.padEnd('Company ID'.length)}  ${companyName}`;
}

function recordLine(record: AnyRecord): string {
  const line = (type: string, account: string | null, date: string | null, words: string | null): string =>
    tableLine([
      String(record.line),
      type,
      account,
      record.serial,
      formatDollars(record.amountCents),
      date,
      words,
    ]);
  if ('type' in record) {
    return line(
      record.type.replace('_', ' '),
      record.account ?? record.accountCode,
      record.issueDate,
      record.payee,
    );
  }
  if ('secCode' in record) {
    const { purpose, direction, account, postedDate } = record;
    const type = purpose === 'payment' ? direction : `${direction} ${purpose}`;
    return line(type, account, postedDate, describeOriginator(record));
  }
  if ('postedDate' in record) return line('presented', record.account, record.postedDate, record.payee);
  const { typeCode, direction, account, asOfDate, text } = record;
  return line(`${typeCode} ${direction ?? ''}`, account, asOfDate, text?.split('\n', 1)[0] ?? null);
}

function problemLine({ severity, line, field, value, message }: Problem): string {
  const place = [line === null ? null : `line ${line}`, field, value ? `"${value}"` : null].filter(Boolean);
  return `${[severity, ...place].join(', ')}: ${message}`;
}

function remainder(count: number, shown: number): string[] {
  return count > shown ? [`… and ${formatCount(count - shown)} more; --json lists them all.`] : [];
}

function detectionLines({ layout, mapping, questions = [] }: Reading): string[] {
  const fields = Object.entries(layout === null && mapping && 'fields' in mapping ? mapping.fields : {}) as [
    FieldName,
    Location,
  ][];
  const places = fields.map(([name, at]) => `  ${FIELD_TITLES[name].padEnd(14)}${describePlace(at)}`);
  const asked = questions.flatMap(({ text, choices }) => [
    `  ${text}`,
    ...choices.map(({ label }, index) => `    ${index === 0 ? '*' : '-'} ${label}`),
  ]);
  return [
    ...(places.length > 0
      ? ['', 'Layout worked out from the file (--json gives it as a mapping):', ...places]
      : []),
    ...(asked.length > 0
      ? ['', 'This reading is a guess. To settle (* marks what was assumed):', ...asked]
      : []),
  ];
}

export function textReport(reading: Reading): Report {
  const { kind, layout } = reading;
  return {
    opening: `${KIND_TITLES[kind]}${layout ? `, layout ${layout}` : ''}\n`,
    records: (records, countBefore) => {
      const lines = records.slice(0, Math.max(0, SHOWN_RECORDS - countBefore)).map(recordLine);
      const isFirst = countBefore === 0 && lines.length > 0;
      return (isFirst ? `\n${tableLine(kind === 'nacha' ? ENTRY_HEADINGS : HEADINGS)}` : '') + lines.join('');
    },
    closing: ({ ok, count, totalCents, problems }) => {
      const errors = problems.filter(isError);
      const shown = [...errors, ...problems.filter((problem) => !isError(problem))].slice(0, SHOWN_PROBLEMS);
      const read = `${countOf(count, 'record')}, ${formatDollars(totalCents)}`;
      return [
        ...remainder(count, SHOWN_RECORDS),
        ...(shown.length > 0 ? ['', ...shown.map(problemLine)] : []),
        ...remainder(problems.length, SHOWN_PROBLEMS),
        ...detectionLines(reading),
        '',
        ok ? `Read ${read}.\n` : `Refused, with ${countOf(errors.length, 'error')}. Readable: ${read}.\n`,
      ].join('\n');
    },
  };
}
