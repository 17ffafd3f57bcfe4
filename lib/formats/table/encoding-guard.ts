import { warnUnlessWestern } from '@/lib/formats/text/garbled-text';
import { isAsciiText } from '@/lib/formats/text/western-text';
import type { FieldReader } from './field-reader';
import type { Row } from './row';

/** Notices that a table which was assumed to be Windows-1252 is in another code page. */
export class EncodingGuard {
  constructor(
    private readonly fields: FieldReader,
    private readonly isDelimitedText: boolean,
  ) {}

  /**
   * The second byte of a Chinese, Japanese or Korean character can equal a delimiter such as `|`, and move
   * the later values along. So this must see rows with too many columns too, and the columns that are not read.
   */
  inspect(row: Row): void {
    const { line, cells } = row;
    if (cells.every(isAsciiText)) return;
    const { log, textFields } = this.fields;
    for (const { name, textOf } of textFields)
      warnUnlessWestern(log, { line, field: name, value: textOf(row) });
    if (this.isDelimitedText) for (const value of cells) warnUnlessWestern(log, { line, value });
  }
}
