import { toUtcMidnight } from '@/lib/core/dates';
import { db } from '@/lib/db/client';
import { type DateSpan, periodAround } from './period';
import type { AccountRule } from './rule-terms';
import { covers, type ScreenedEntry } from './screen-entry';

/** Its user adds the entries that it lets through, which are not in the database yet. */
interface Counter {
  count: number;
}

export interface PaidEntryCounts {
  /** A counter for each rule with a count that the entry would use up. */
  inPeriodOf(entry: ScreenedEntry, rules: readonly AccountRule[]): Promise<Map<AccountRule, Counter>>;
}

/** Whichever rule or person let them through, so that replacing a rule does not start its count afresh. */
function countPaid(
  { accountId, companyId, secCode, direction }: AccountRule,
  span: DateSpan,
): Promise<number> {
  return db().paidItem.count({
    where: {
      accountId,
      kind: 'ach',
      amountCents: { gt: 0 },
      postedDate: { gte: toUtcMidnight(span.first), lte: toUtcMidnight(span.last) },
      disposition: { in: ['matched', 'paid', 'no_service'] },
      achEntry: {
        companyId: companyId ?? undefined,
        secCode: secCode ?? undefined,
        direction,
        purpose: 'payment',
        asCheck: false,
      },
    },
  });
}

export function countPaidEntries(): PaidEntryCounts {
  const counters = new Map<string, Counter>();
  return {
    async inPeriodOf(entry, rules) {
      const found = new Map<AccountRule, Counter>();
      // An entry of zero only carries remittance, and would use up the count of the payment that it describes.
      if (entry.asCheck || entry.amountCents === 0) return found;
      for (const rule of rules) {
        if (rule.countPeriod === null || !covers(rule, entry)) continue;
        const span = periodAround(entry.postedDate, rule.countPeriod);
        const key = `${rule.id} ${span.first}`;
        const counter = counters.get(key) ?? { count: await countPaid(rule, span) };
        counters.set(key, counter);
        found.set(rule, counter);
      }
      return found;
    },
  };
}
