import { formatDate } from '@/lib/core/dates';
import { formatDollars } from '@/lib/core/money';
import { formatCount } from '@/lib/core/text';
import type { RuleTerms } from '../screen-entry';

export type NamedTerms = RuleTerms & { companyName: string | null };

/** `Prairie Gas (1234567890)` */
export function describeOriginator({
  companyId,
  companyName,
}: Pick<NamedTerms, 'companyId' | 'companyName'>): string {
  if (companyId === null) return 'any originator';
  return companyName ? `${companyName} (${companyId})` : `company ID ${companyId}`;
}

function describeEntries(rule: NamedTerms): string {
  const sort = [rule.secCode, rule.direction].filter(Boolean).join(' ');
  return rule.companyId === null ? `every ${sort}` : `${sort}s from ${describeOriginator(rule)}`;
}

/** `up to $500.00, twice a month`, or for a block `over $500.00 or more often than twice a month` */
export function describeLimits({ action, maxAmountCents, maxCount, countPeriod }: RuleTerms): string | null {
  const amount = maxAmountCents === null ? null : formatDollars(maxAmountCents);
  const times =
    maxCount === null ? null : (['once', 'twice'][maxCount - 1] ?? `${formatCount(maxCount)} times`);
  const often = times && countPeriod && `${times} a ${countPeriod}`;
  if (amount === null && often === null) return null;
  return action === 'allow'
    ? [amount && `up to ${amount}`, often].filter(Boolean).join(', ')
    : [amount && `over ${amount}`, often && `more often than ${often}`].filter(Boolean).join(' or ');
}

export function describeDates({ startDate, endDate }: RuleTerms): string | null {
  const parts = [startDate && `from ${formatDate(startDate)}`, endDate && `through ${formatDate(endDate)}`];
  return parts.filter(Boolean).join(' ') || null;
}

/** `Allow debits from Prairie Gas (1234567890), up to $500.00, twice a month` */
export function describeRule(rule: NamedTerms): string {
  const [entries, limits] = [describeEntries(rule), describeLimits(rule)];
  const opening =
    rule.action === 'allow'
      ? [`Allow ${entries}`, limits]
      : [`Block ${entries}${limits ? ` ${limits}` : ''}`];
  return [...opening, describeDates(rule)].filter(Boolean).join(', ');
}
