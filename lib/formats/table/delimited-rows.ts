import { LIMITS } from '@/lib/core/limits';
import type { TextFile } from '@/lib/formats/text/decode';
import { splitLines } from '@/lib/formats/text/lines';
import { UnreadableFile } from '@/lib/formats/unreadable-file';
import { CellSplitter } from './cell-splitter';
import { chooseDelimiter, DELIMITER_HINT } from './choose-delimiter';
import { isBlank, type Row } from './row';
import type { DelimitedStructure } from './structure';

function unclosedQuote({ line }: Row): UnreadableFile {
  const message = 'A quote opens in this row and never closes. Close it, or remove it.';
  return new UnreadableFile('invalid_quotes', message, line);
}

export async function* readDelimitedRows(
  file: TextFile,
  structure: DelimitedStructure,
  headers: readonly string[],
): AsyncGenerator<Row[]> {
  const splitter = new CellSplitter(chooseDelimiter(file.opening, structure, headers), structure.qualifier);
  let line = 0;
  let rowCharacters = 0;
  for await (const lines of splitLines(file.pieces)) {
    const rows: Row[] = [];
    for (const text of lines) {
      if (++line === 1 && DELIMITER_HINT.test(text)) continue;
      const row = splitter.push(text, line);
      if (row && !row.cells.every(isBlank)) rows.push(row);
      rowCharacters = row ? 0 : rowCharacters + text.length + 1;
      if (rowCharacters > LIMITS.rowCharacters) break;
    }
    yield rows;
    if (rowCharacters > LIMITS.rowCharacters) break;
  }
  if (splitter.unfinished) throw unclosedQuote(splitter.unfinished);
}
