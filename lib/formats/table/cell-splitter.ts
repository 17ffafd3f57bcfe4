import type { Finding } from '@/lib/formats/problem-log';
import type { Row } from './row';

const SWALLOWED_ROW: Finding = {
  code: 'invalid_quotes',
  message: 'A quoted value runs on through what looks like another row. Add its closing quote.',
};

const STRAY_QUOTE: Finding = {
  code: 'invalid_quotes',
  message: 'A quoted value is not closed before the next one opens. Add its closing quote.',
};

/**
 * Divides lines into cells. A CSV library would give neither the physical line of each row nor a
 * bound on an unclosed quote, and would take in rows as the text of a cell without saying so.
 */
export class CellSplitter {
  /** The row being built, while a quoted cell in it runs past the end of a line. */
  private open: Row | null = null;
  private quoted = '';

  constructor(
    private readonly delimiter: string,
    private readonly qualifier: string | null,
  ) {}

  get unfinished(): Row | null {
    return this.open;
  }

  /** Null while the row continues on the next line. */
  push(text: string, line: number): Row | null {
    const { delimiter, qualifier } = this;
    if (qualifier === null || (this.open === null && !text.includes(qualifier))) {
      return { line, cells: text.split(delimiter), fault: null };
    }
    const row = this.open ?? { line, cells: [], fault: null };
    let index = this.open ? this.readQuoted(row, text, 0, qualifier) : 0;
    while (index >= 0 && index <= text.length) {
      const first = this.skipSpaces(text, index);
      index =
        text[first] === qualifier
          ? this.readQuoted(row, text, first + 1, qualifier)
          : this.readPlain(row, text, index);
    }
    this.open = index < 0 ? row : null;
    if (this.open) return null;
    if (row.line !== line && this.swallowsRow(row)) row.fault = SWALLOWED_ROW;
    return row;
  }

  /** Each reader adds one cell and returns where the next starts. */
  private readPlain(row: Row, text: string, start: number): number {
    const found = text.indexOf(this.delimiter, start);
    const end = found < 0 ? text.length : found;
    row.cells.push(text.slice(start, end));
    return end + this.delimiter.length;
  }

  /** Returns -1 if the line ends first. A lone quote inside, as in 'O'Neil', is part of the text. */
  private readQuoted(row: Row, text: string, start: number, qualifier: string): number {
    let index = start;
    for (let quote = text.indexOf(qualifier, index); quote >= 0; quote = text.indexOf(qualifier, index)) {
      this.quoted += text.slice(index, quote);
      const after = this.skipSpaces(text, quote + 1);
      if (after === text.length || text.startsWith(this.delimiter, after)) {
        row.cells.push(this.quoted);
        this.quoted = '';
        return after + this.delimiter.length;
      }
      const isDoubled = text[quote + 1] === qualifier;
      if (!isDoubled && this.quoted.endsWith(this.delimiter)) row.fault = STRAY_QUOTE;
      this.quoted += qualifier;
      index = quote + (isDoubled ? 2 : 1);
    }
    this.quoted += `${text.slice(index)}\n`;
    return -1;
  }

  private skipSpaces(text: string, start: number): number {
    let index = start;
    while (text[index] === ' ' && this.delimiter !== ' ') index++;
    return index;
  }

  private swallowsRow({ cells }: Row): boolean {
    return cells.some((cell) => cell.includes('\n') && cell.split(this.delimiter).length >= cells.length);
  }
}
