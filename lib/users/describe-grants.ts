import { countOf } from '@/lib/core/text';
import { beyond, type Grant, heldThrough, within } from './grants';
import { describePermissions } from './vocabulary';

const ACCOUNTS_NAMED = 3;
const CLAUSES = 3;
const LIST = new Intl.ListFormat('en-US');

function describeAccounts(grants: readonly Grant[]): string {
  if (grants.some(({ accountId }) => accountId === null)) return 'all accounts';
  if (grants.length > ACCOUNTS_NAMED) return countOf(grants.length, 'account');
  return LIST.format(grants.map(({ accountLabel }) => accountLabel));
}

/** `“View, Approve” on Payables ••0300`. It stays one short phrase for any number of accounts. */
export function describeGrants(grants: readonly Grant[]): string {
  if (grants.length === 0) return 'no entitlements';
  const wordings = grants.map(({ permissions }) => describePermissions(permissions));
  const distinct = [...new Set(wordings)];
  const clauses = distinct.slice(0, CLAUSES).map((wording) => {
    return `“${wording}” on ${describeAccounts(grants.filter((_, index) => wordings[index] === wording))}`;
  });
  return LIST.format(distinct.length > CLAUSES ? [...clauses, 'more on other accounts'] : clauses);
}

/** `gave …; took away …`, or null when the rights are the same. */
export function describeChange(before: readonly Grant[], after: readonly Grant[]): string | null {
  const [taken, given] = [beyond(before, heldThrough(after)), beyond(after, heldThrough(before))];
  const [held, holds] = [heldThrough(before), heldThrough(after)];
  const narrowedTo = within(
    after,
    (one, accountId) => accountId !== null && held(one, null) && !holds(one, null),
  );
  const parts = Object.entries({ gave: given, 'took away': taken, left: narrowedTo })
    .filter(([, grants]) => grants.length > 0)
    .map(([verb, grants]) => `${verb} ${describeGrants(grants)}`);
  return parts.length > 0 ? parts.join('; ') : null;
}
