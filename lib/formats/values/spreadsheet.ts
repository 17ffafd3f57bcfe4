import { Failure } from './failure';

/** Stands in a cell whose formula was saved without its result. */
export const UNCALCULATED = '#UNCALCULATED!';

const ERROR_VALUE = /^#(?:N\/A|NAME\?|DIV\/0!|[A-Z]+!|#{3,})$/;
const FORCED_TEXT = /^(?:="(.*)"|'(.*))$/;

/** What a spreadsheet leaves in place of a value, if the text is that. */
export function findSpreadsheetError(text: string): Failure | null {
  if (!ERROR_VALUE.test(text)) return null;
  const message =
    text === UNCALCULATED
      ? 'This formula was saved without its result. Open the workbook and save it again, or replace the formula with its value.'
      : 'The spreadsheet shows an error in place of this value. Correct the formula or widen the column, and save again.';
  return new Failure('spreadsheet_error', message);
}

/** People write `="00123"` or `'00123` to keep Excel from changing a figure. */
export function withoutTextMarker(text: string): string {
  const [, formula, prefixed] = FORCED_TEXT.exec(text) ?? [];
  return (formula ?? prefixed ?? text).trim();
}

export function findLostDigits(text: string): Failure | null {
  if (!/^-?\d(?:[.,]\d+)?e[+-]?\d+$/i.test(text)) return null;
  return new Failure(
    'scientific_notation',
    'A spreadsheet has shortened this number, and digits may be lost. Format the column as text, enter the numbers again, and save.',
  );
}
