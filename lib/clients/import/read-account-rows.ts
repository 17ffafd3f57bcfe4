import { LIMITS } from '@/lib/core/limits';
import { formatCount } from '@/lib/core/text';
import type { ProblemLog } from '@/lib/formats/problem-log';
import type { ByteSource } from '@/lib/formats/source';
import { NamedColumns, normalizeHeader } from '@/lib/formats/table/header';
import { openRows } from '@/lib/formats/table/open-rows';
import { isBlank, type Row } from '@/lib/formats/table/row';
import { delimitedStructureSchema } from '@/lib/formats/table/structure';
import { warnUnlessWestern } from '@/lib/formats/text/garbled-text';
import { UnreadableFile } from '@/lib/formats/unreadable-file';
import { withoutTextMarker } from '@/lib/formats/values/spreadsheet';
import { COLUMNS, type Field } from './columns';

export interface AccountRow {
  line: number;
  /** Trimmed, and without the cells that are blank. */
  cells: Partial<Record<Field, string>>;
}

const FIELDS = Object.keys(COLUMNS) as Field[];
const HEADERS = FIELDS.map((field) => COLUMNS[field].header);
const STRUCTURE = delimitedStructureSchema.parse({ fileType: 'delimited' });

function inspectEncoding([header, ...rows]: Row[], log: ProblemLog): void {
  for (const { line, cells } of rows) {
    cells.forEach((value, index) =>
      warnUnlessWestern(log, { line, field: header?.cells[index]?.trim(), value }),
    );
  }
}

async function readRows(source: ByteSource, log: ProblemLog): Promise<Row[]> {
  const named = new NamedColumns(HEADERS.map((header) => ({ header, optional: true })));
  const { batches, isAssumedWestern } = await openRows(source, STRUCTURE, named, log);
  let rows: Row[] = [];
  for await (const batch of batches) {
    rows = rows.concat(batch);
    if (rows.length > LIMITS.accountImportRows + 1) {
      const message = `A file can hold ${formatCount(LIMITS.accountImportRows)} accounts. Split this one.`;
      throw new UnreadableFile('too_many_rows', message);
    }
  }
  if (isAssumedWestern) inspectEncoding(rows, log);
  return rows;
}

/** A column with an unknown name is an error, since a misspelt setting would otherwise take its default unseen. */
function readHeader(
  { line, cells }: Row,
  required: readonly Field[],
  log: ProblemLog,
): (Field | undefined)[] {
  const fields = cells.map((cell) =>
    FIELDS.find((field) => normalizeHeader(COLUMNS[field].header) === normalizeHeader(cell)),
  );
  const absent = required.filter((field) => !fields.includes(field)).map((field) => COLUMNS[field].header);
  if (absent.length > 0) {
    const message = `The first row must name the columns, as the template does. It lacks ${absent.join(', ')}.`;
    throw new UnreadableFile('missing_column', message, line);
  }
  for (const [index, value] of cells.entries()) {
    const field = fields[index];
    if (field && fields.indexOf(field) < index) {
      log.error({
        code: 'duplicate_column',
        line,
        value,
        message: 'Two columns have this name. Remove one.',
      });
    } else if (!field && !isBlank(value)) {
      const message = 'The template has no such column. Rename it or remove it.';
      log.error({ code: 'unknown_column', line, value, message });
    }
  }
  return fields;
}

function toAccountRows([header, ...rows]: Row[], required: readonly Field[], log: ProblemLog): AccountRow[] {
  if (!header || rows.length === 0)
    throw new UnreadableFile(
      'no_rows',
      'This file holds no accounts. Put one on each row, under the column names.',
    );
  const fields = readHeader(header, required, log);
  return rows.flatMap(({ line, cells, fault }) => {
    const stray = cells.find((cell, index) => !isBlank(cell) && isBlank(header.cells[index] ?? ''));
    if (fault ?? stray) {
      const message = 'This value is under no column name. Put quotes around any value that holds a comma.';
      log.error({ ...(fault ?? { code: 'too_many_columns', value: stray, message }), line });
      return [];
    }
    const given = fields.flatMap((field, index) => {
      const text = withoutTextMarker(cells[index]?.trim() ?? '');
      return field && text ? [[field, text] as const] : [];
    });
    return { line, cells: Object.fromEntries(given) };
  });
}

/** Reads delimited text or a workbook. What is wrong with its shape goes to the log. */
export async function readAccountRows(
  source: ByteSource,
  required: readonly Field[],
  log: ProblemLog,
): Promise<AccountRow[]> {
  try {
    return toAccountRows(await readRows(source, log), required, log);
  } catch (error) {
    if (!(error instanceof UnreadableFile)) throw error;
    log.error(error.problem);
    return [];
  }
}

export function logCell(log: ProblemLog, row: AccountRow, field: Field, code: string, message: string): void {
  log.error({ code, message, line: row.line, field: COLUMNS[field].header, value: row.cells[field] });
}
