import { type NewAccount, newAccountSchema } from '@/lib/clients/add-accounts';
import { fieldErrors } from '@/lib/core/inputs';
import type { ProblemLog } from '@/lib/formats/problem-log';
import { Failure, type Parser } from '@/lib/formats/values/failure';
import { findSpreadsheetError } from '@/lib/formats/values/spreadsheet';
import type { Field } from './columns';
import { type AccountRow, logCell } from './read-account-rows';

/** Logs every cell at fault and returns the rest, so that a faulty row is still compared with the others. */
export function parseAccountRow(
  row: AccountRow,
  parsers: Record<Field, Parser<unknown>>,
  log: ProblemLog,
): Partial<NewAccount> {
  const values = new Map<Field, unknown>();
  const failures = new Map<Field, Failure>();
  for (const [field, text] of Object.entries(row.cells) as [Field, string][]) {
    const value = findSpreadsheetError(text) ?? parsers[field](text);
    if (value instanceof Failure) failures.set(field, value);
    else if (field !== 'client') values.set(field, value);
  }

  const { error } = newAccountSchema.safeParse(Object.fromEntries(values));
  for (const [field, message] of Object.entries(error ? fieldErrors(error) : {}) as [Field, string][]) {
    if (values.delete(field)) failures.set(field, new Failure('invalid_value', message));
    else if (!failures.has(field))
      failures.set(field, new Failure('missing_value', 'Every account needs this.'));
  }
  for (const [field, { code, message }] of failures) logCell(log, row, field, code, message);
  return newAccountSchema.partial().parse(Object.fromEntries(values));
}
