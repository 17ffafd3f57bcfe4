import { isCalendarDate } from '@/lib/core/dates';
import type { ProblemLog } from '@/lib/formats/problem-log';
import { UnreadableFile } from '@/lib/formats/unreadable-file';
import { Failure } from '@/lib/formats/values/failure';
import { parseAccount } from '@/lib/formats/values/identifiers';
import { type Mapping, uploadNeeds } from './mapping';
import type { IssueFileOptions } from './options';

/** Says once what the upload lacks, where the rows would each say it again. Returns the account to fill in. */
export function checkOptions(mapping: Mapping, options: IssueFileOptions, log: ProblemLog): string | null {
  const needs = uploadNeeds(mapping);
  const account = options.account === undefined ? null : parseAccount(options.account.trim());
  if (account instanceof Failure) {
    throw new UnreadableFile(
      account.code,
      `The account given with the file is not valid. ${account.message}`,
    );
  }
  if (needs.account && account === null) {
    throw new UnreadableFile(
      'missing_account',
      'This layout has no account in it. Choose the account when you send the file.',
    );
  }
  if (options.issueDate !== undefined && !isCalendarDate(options.issueDate)) {
    throw new UnreadableFile(
      'invalid_date',
      'The issue date given with the file is not a date like 2026-12-31.',
    );
  }
  if (needs.issueDate && options.issueDate === undefined) {
    throw new UnreadableFile(
      'missing_date',
      'This layout has no issue date in it. Give the date when you send the file.',
    );
  }
  if (needs.totals && (options.expectedCount === undefined || options.expectedTotalCents === undefined)) {
    const message =
      'This mapping requires control totals. Give the number of checks and their total when you send the file.';
    log.error({ code: 'missing_totals', message });
  }
  return account;
}
