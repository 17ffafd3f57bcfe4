import Papa from 'papaparse';

export type CsvRow = readonly (string | number | null)[];

/** Papa Parse's own pattern misses a formula that runs over more than one line. A negative amount is none, even padded. */
export const LOOKS_LIKE_A_FORMULA = /^(?!-\d+\.\d\d *$)[=+\-@\t\r]/;

function lines(rows: readonly CsvRow[]): string {
  return `${Papa.unparse([...rows], { escapeFormulae: LOOKS_LIKE_A_FORMULA })}\r\n`;
}

/** A CSV that a spreadsheet opens as UTF-8, and in which text that looks like a formula stays text. */
export async function* writeCsv(
  header: CsvRow,
  batches: AsyncIterable<readonly CsvRow[]> | Iterable<readonly CsvRow[]>,
): AsyncGenerator<Uint8Array> {
  yield Buffer.from(`\uFEFF${lines([header])}`);
  for await (const rows of batches) if (rows.length > 0) yield Buffer.from(lines(rows));
}
