import { type CalendarDate, daysBetween } from '@/lib/core/dates';
import { withoutLeadingZeros } from '@/lib/core/identifiers';
import type { Mapping } from '@/lib/formats/issue-file/mapping';
import { normalizeCode } from '@/lib/formats/table/structure';
import type { DetectionHints } from './detection';
import type { Trial } from './trial';

/** A first file often brings every check still outstanding, and some of those are years old. */
const [MOST_DAYS_BACK, MOST_DAYS_AHEAD] = [5 * 366, 366];
const HUNDRED_MILLION_DOLLARS = 10 ** 10;
const SIGNS_OF_MISFIT = ['unknown_type', 'too_few_columns', 'unknown_column', 'extra_columns'];

export function isPlausibleDate(date: CalendarDate, today: CalendarDate): boolean {
  const daysBack = daysBetween(date, today);
  return daysBack <= MOST_DAYS_BACK && -daysBack <= MOST_DAYS_AHEAD;
}

export function knownAccountsOf({ knownAccounts = [] }: DetectionHints): Set<string> {
  return new Set(knownAccounts.map(withoutLeadingZeros));
}

function hasKnownAccount({ records }: Trial, { fields }: Mapping, hints: DetectionHints): boolean {
  const known = fields.accountCode
    ? new Set(hints.knownAccountCodes?.map(normalizeCode))
    : knownAccountsOf(hints);
  if (known.size === 0 || !(fields.account ?? fields.accountCode)) return true;
  return records.some(({ account, accountCode }) => known.has(account ?? normalizeCode(accountCode ?? '')));
}

/** Many a wrong mapping parses. This asks whether what came out looks like a client's checks. */
export function isPlausible(trial: Trial, mapping: Mapping, hints: DetectionHints): boolean {
  const { records, error, warnings } = trial;
  if (error || records.length === 0 || warnings.some(({ code }) => SIGNS_OF_MISFIT.includes(code)))
    return false;
  const most = (count: number): boolean => count > records.length / 2;
  const recent = records.filter(({ issueDate }) => !issueDate || isPlausibleDate(issueDate, hints.today));
  const checks = new Set(records.map(({ account, serial, type }) => `${account ?? ''} ${serial} ${type}`));
  const accounts = new Set(records.map(({ account }) => account));
  return (
    most(recent.length) &&
    most(checks.size) &&
    most(records.filter(({ amountCents }) => amountCents < HUNDRED_MILLION_DOLLARS).length) &&
    most(records.filter(({ payee }) => payee === null || /\p{L}/u.test(payee)).length) &&
    (records.length < 4 || accounts.size < records.length) &&
    hasKnownAccount(trial, mapping, hints)
  );
}
