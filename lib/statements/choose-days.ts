import { describeAccount } from '@/lib/clients/account-label';
import { daysBetween, formatDate, fromUtcMidnight, type Period } from '@/lib/core/dates';
import { conflict, invalid, Refusal } from '@/lib/core/errors';
import { LIMITS } from '@/lib/core/limits';
import { countOf, formatCount } from '@/lib/core/text';
import { dateIn } from '@/lib/core/time-zone';
import { db } from '@/lib/db/client';
import type { Account } from '@/lib/db/generated/client';
import type { ExportRequest } from '@/lib/exports/export-format';
import { type FeedDay, readDays } from './read-days';

/** Which days a statement holds: those that the core has closed, those that it has not, or both. */
export type Coverage = 'closed' | 'intraday' | 'both';

/** An open end reaches as far as the account's feed does. Null for an account without a feed. */
async function periodOf({ id }: Account, { from, to }: ExportRequest): Promise<Period | null> {
  const { _min, _max } = await db().statementReport.aggregate({
    where: { accountId: id },
    _min: { asOfDate: true },
    _max: { asOfDate: true },
  });
  if (!_min.asOfDate || !_max.asOfDate) return null;
  return { from: from ?? fromUtcMidnight(_min.asOfDate), to: to ?? fromUtcMidnight(_max.asOfDate) };
}

function requireNoGap(days: readonly FeedDay[]): void {
  const [gap, ...later] = days.filter(({ isDue, isClosed }) => isDue && !isClosed);
  if (!gap) return;
  const others = later.length > 0 ? `, nor for ${countOf(later.length, 'later banking day')}` : '';
  throw conflict(
    'missing_day',
    `The bank has no prior-day report of ${describeAccount(gap.account)} for ${formatDate(gap.date)}${others}. Choose other dates, or ask the bank to load it.`,
  );
}

function requireOneCurrency({ account, date, currency }: FeedDay): void {
  if (/^[A-Z]{3}$/.test(currency)) return;
  throw conflict(
    'mixed_currencies',
    `The bank reported ${describeAccount(account)} for ${formatDate(date)} in ${currency}, which one statement cannot hold.`,
  );
}

function noFeed(account: Account): Refusal {
  return conflict(
    'no_feed',
    `The bank has loaded no balances or transactions for ${describeAccount(account)}. Choose another account, or ask the bank to add it to its BAI2 feed.`,
  );
}

/** The days that a statement is to hold. It is refused where it would pass for whole and not be. */
export async function chooseDays(request: ExportRequest, coverage: Coverage): Promise<FeedDay[]> {
  const { timeZone } = request.bank;
  const today = dateIn(timeZone, request.now);
  const chosen: FeedDay[] = [];
  let dayCount = 0;
  for (const account of request.accounts) {
    const period = await periodOf(account, request);
    if (!period) {
      if (account.closedAt && !request.account) continue;
      throw noFeed(account);
    }
    dayCount += Math.max(0, daysBetween(period.from, period.to) + 1);
    if (dayCount > LIMITS.statementAccountDays) {
      throw invalid(
        'from',
        `One statement covers ${formatCount(LIMITS.statementAccountDays)} days, counting each account's. Choose fewer days or one account.`,
      );
    }
    const days = await readDays(account, { ...period, today, timeZone });
    if (coverage !== 'intraday') requireNoGap(days);
    for (const day of days) {
      if (day.state === 'missing' || (coverage !== 'both' && day.state !== coverage)) continue;
      requireOneCurrency(day);
      chosen.push(day);
    }
  }
  return chosen;
}

export function noDays(coverage: Coverage): Refusal {
  const message =
    coverage === 'intraday'
      ? 'The bank has no intraday report for those accounts and dates. Once a day has closed, it is in the prior-day file.'
      : 'No banking day among those dates has closed. Choose earlier dates.';
  return new Refusal('not_found', 'no_days', message);
}
