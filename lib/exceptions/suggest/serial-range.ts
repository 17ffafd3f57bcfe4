import { formatDate, fromUtcMidnight } from '@/lib/core/dates';
import { countOf } from '@/lib/core/text';
import { db } from '@/lib/db/client';
import type { IssuedCheck } from '@/lib/db/generated/client';
import type { ExceptionView } from '../exception-view';
import type { Suggestion } from './suggestion';

/** How far a forgotten run can reach past the checks on file, and how far is out of all reach. */
const [NEAR, FAR] = [200n, 2000n];

function nearestIssued(accountId: string, serial: bigint, side: 'lt' | 'gt'): Promise<IssuedCheck | null> {
  return db().issuedCheck.findFirst({
    where: { accountId, serial: { [side]: serial }, state: { not: 'unissued' } },
    orderBy: { serial: side === 'lt' ? 'desc' : 'asc' },
  });
}

async function forgottenIssue(
  exception: ExceptionView,
  below: IssuedCheck,
  above: IssuedCheck | null,
): Promise<Suggestion[]> {
  const reach = below.serial + NEAR;
  const inGap = above !== null && above.serial <= reach;
  const others = await db().exception.count({
    where: {
      id: { not: exception.id },
      accountId: exception.accountId,
      serial: { gt: below.serial, lte: inGap ? above.serial : reach },
      reasons: { has: 'paid_not_issued' },
      closedAt: null,
    },
  });
  if (inGap && others === 0) return [];

  const dated = below.issueDate ? `, issued on ${formatDate(fromUtcMidnight(below.issueDate))}` : '';
  const company =
    others > 0
      ? `${countOf(others, 'other exception has a number', 'other exceptions have numbers')} in the same run.`
      : 'Counterfeits often use the next numbers too, so check your own records.';
  return [
    {
      cause: 'forgotten_issue',
      title:
        others > 0
          ? 'A file of checks may not have been sent'
          : 'It may have been written since the last file',
      evidence: `Its number comes just after check ${below.serial}${dated}${inGap ? '' : ', the last on file'}. ${company}`,
      checkId: String(below.id),
    },
  ];
}

/** What the place of a serial that was never issued, among those that were, suggests. */
export async function serialRange(exception: ExceptionView): Promise<Suggestion[]> {
  if (exception.serial === null) return [];
  const serial = BigInt(exception.serial);
  const below = await nearestIssued(exception.accountId, serial, 'lt');
  const above = await nearestIssued(exception.accountId, serial, 'gt');
  if (below && serial - below.serial <= NEAR) return forgottenIssue(exception, below, above);

  const gaps = [below, above].flatMap((check) =>
    check ? [{ check, distance: check.serial > serial ? check.serial - serial : serial - check.serial }] : [],
  );
  const [nearest] = gaps.sort((one, other) => Number(one.distance - other.distance));
  if (!nearest || nearest.distance < FAR) return [];
  return [
    {
      cause: 'outside_range',
      title: 'It may be counterfeit',
      evidence: `Its number is far from any that this account has used. The nearest is ${nearest.check.serial}.`,
      checkId: String(nearest.check.id),
    },
  ];
}
