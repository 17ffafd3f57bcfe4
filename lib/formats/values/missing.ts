import { Failure } from './failure';

export const MISSING_ACCOUNT = new Failure(
  'missing_account',
  'The account is blank. Enter the account number.',
);
export const MISSING_SERIAL = new Failure(
  'missing_serial',
  'The check number is blank. Enter it, or remove the row if it is not a check.',
);
export const MISSING_AMOUNT = new Failure('missing_amount', 'The amount is blank. Enter it, like 1250.00.');
export const MISSING_DATE = new Failure('missing_date', 'The date is blank. Enter it, like 2026-12-31.');
