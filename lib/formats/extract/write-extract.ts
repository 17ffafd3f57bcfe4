import Papa from 'papaparse';
import { formatDate } from '@/lib/core/dates';
import { Refusal } from '@/lib/core/errors';
import { maskAccount } from '@/lib/core/identifiers';
import { toAscii } from '../nacha/ascii';
import { LOOKS_LIKE_A_FORMULA } from '../write-csv';
import { type ExtractColumn, type ExtractDefinition, headingOf } from './definition';
import { type ExtractItem, FIELD_LABELS, FIELD_VALUES } from './fields';

const LINE_ENDS = { crlf: '\r\n', lf: '\n' };
const LINE_BREAKS_AND_TABS = /[\t\r\n]+/g;

/** An importer counts a fixed width in bytes, so those files keep to one byte a character. */
function plain(text: string, { fileType }: ExtractDefinition): string {
  const line = text.replace(LINE_BREAKS_AND_TABS, ' ');
  return fileType === 'fixed' ? toAscii(line) : line;
}

function pad(value: string, { width = 0, padding }: ExtractColumn): string {
  if (padding === 'spaces_after' || value === '') return value.padEnd(width);
  if (padding === 'spaces_before') return value.padStart(width);
  return value.startsWith('-') ? `-${value.slice(1).padStart(width - 1, '0')}` : value.padStart(width, '0');
}

function tooWide(item: ExtractItem, { field, width = 0 }: ExtractColumn, value: string): Refusal {
  const check = item.serial === null ? 'A check without a number' : `Check ${item.serial}`;
  return new Refusal(
    'invalid',
    'value_too_wide',
    `${check} on account ${maskAccount(item.account)}, paid ${formatDate(item.postedDate)}, needs a width of ${value.length} for “${FIELD_LABELS[field]}”, and the layout gives it ${width}. Widen that column.`,
  );
}

function cellOf(item: ExtractItem, column: ExtractColumn, definition: ExtractDefinition): string {
  const { field, text = '', width = Infinity } = column;
  const value = plain(field === 'constant' ? text : FIELD_VALUES[field](item, definition), definition);
  if (value.length > width) throw tooWide(item, column, value);
  return value === '' && definition.fileType === 'delimited' ? '' : pad(value, column);
}

function join(rows: string[][], { fileType, delimiter, quoteAll, lineEnd }: ExtractDefinition): string {
  const newline = LINE_ENDS[lineEnd];
  if (fileType === 'fixed' || rows.length === 0)
    return rows.map((cells) => cells.join('') + newline).join('');
  return (
    Papa.unparse(rows, { delimiter, newline, quotes: quoteAll, escapeFormulae: LOOKS_LIKE_A_FORMULA }) +
    newline
  );
}

/** Empty for a layout without headings. */
export function headingLine(definition: ExtractDefinition): string {
  if (!definition.headings) return '';
  const cells = definition.columns.map((column) =>
    plain(headingOf(column), definition).padEnd(definition.fileType === 'fixed' ? (column.width ?? 0) : 0),
  );
  return join([cells], definition);
}

/** Refuses an item with a value that is too wide for its column. */
export function itemLines(items: readonly ExtractItem[], definition: ExtractDefinition): string {
  return join(
    items.map((item) => definition.columns.map((column) => cellOf(item, column, definition))),
    definition,
  );
}

export async function* writeExtract(
  batches: AsyncIterable<readonly ExtractItem[]>,
  definition: ExtractDefinition,
): AsyncGenerator<Uint8Array> {
  yield Buffer.from(headingLine(definition));
  for await (const items of batches) yield Buffer.from(itemLines(items, definition));
}

export function fileTypeOf({ fileType, delimiter }: ExtractDefinition): {
  extension: string;
  mediaType: string;
} {
  return fileType === 'delimited' && delimiter === ','
    ? { extension: 'csv', mediaType: 'text/csv; charset=utf-8' }
    : { extension: 'txt', mediaType: 'text/plain; charset=utf-8' };
}
