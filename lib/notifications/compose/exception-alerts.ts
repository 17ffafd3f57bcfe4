import { getBank } from '@/lib/bank/get-bank';
import { formatDollars } from '@/lib/core/money';
import { countOf } from '@/lib/core/text';
import type { Fact } from '../alert-view';
import type { DefaultedGroup, ExceptionGroup } from '../events';
import type { AlertDraft } from '../raise-alerts';
import { type Share, shareOut } from './share-out';
import { describeDeadline, describeTally, totalOf } from './wording';

const OUTCOMES = { pay: 'paid', return: 'returned' };

/** A line for each account, which names its deadline only where that is not the earliest. */
function accountFacts({ groups, deadline }: Share<ExceptionGroup>, timeZone: string): Fact[] {
  return groups.map((group) => ({
    label: group.accountName,
    value:
      group.deadline > deadline
        ? `${describeTally(group)}, by ${describeDeadline(group.deadline, timeZone)}`
        : describeTally(group),
  }));
}

export async function exceptionsWaiting(groups: readonly ExceptionGroup[]): Promise<AlertDraft[]> {
  const { timeZone } = await getBank();
  return (await shareOut('exceptions_waiting', groups)).map((share) => {
    const { count, totalCents } = totalOf(share.groups);
    const due = describeDeadline(share.deadline, timeZone);
    const which = share.groups.some(({ deadline }) => deadline > share.deadline) ? ', the first' : '';
    return {
      kind: 'exceptions_waiting',
      to: share.to,
      clientId: share.clientId,
      title: `${countOf(count, 'exception needs', 'exceptions need')} a decision${which} by ${due}`,
      message: `${formatDollars(totalCents)} is waiting to be paid or returned. Whatever is undecided at the cutoff takes its account's default, except that a duplicate is always returned.`,
      facts: accountFacts(share, timeZone),
      path: '/exceptions',
    };
  });
}

/** The groups share one deadline. */
export async function cutoffReminders(groups: readonly ExceptionGroup[]): Promise<AlertDraft[]> {
  const { timeZone } = await getBank();
  return (await shareOut('cutoff_reminder', groups)).map((share) => {
    const { count, totalCents } = totalOf(share.groups);
    const due = describeDeadline(share.deadline, timeZone);
    return {
      kind: 'cutoff_reminder',
      to: share.to,
      clientId: share.clientId,
      title: `Reminder: ${countOf(count, 'exception still needs', 'exceptions still need')} a decision by ${due}`,
      message: `${formatDollars(totalCents)} is undecided or not yet approved. At the cutoff it takes its account's default, except that a duplicate is always returned. The outcome cannot then be changed.`,
      facts: accountFacts(share, timeZone),
      path: '/exceptions',
      expiresAt: share.deadline,
    };
  });
}

export async function defaultsApplied(groups: readonly DefaultedGroup[]): Promise<AlertDraft[]> {
  const { timeZone } = await getBank();
  return (await shareOut('defaults_applied', groups)).map((share) => {
    const outcomes = new Set(share.groups.map(({ decision }) => OUTCOMES[decision]));
    const cutoffs = new Set(share.groups.map(({ deadline }) => describeDeadline(deadline, timeZone)));
    const subject = countOf(totalOf(share.groups).count, 'exception was', 'exceptions were');
    return {
      kind: 'defaults_applied',
      to: share.to,
      clientId: share.clientId,
      title: `${subject} ${[...outcomes].sort().join(' or ')} by default`,
      message: `No decision was in force at the cutoff on ${[...cutoffs].join(', or on ')}. If an outcome is wrong, call the bank at once.`,
      facts: share.groups.map((group) => ({
        label: group.accountName,
        value: `${describeTally(group)}, ${OUTCOMES[group.decision]}`,
      })),
      path: '/exceptions/history',
    };
  });
}
