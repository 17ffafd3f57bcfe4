import { describeAccount } from '@/lib/clients/account-label';
import { toTotalCents } from '@/lib/core/money';
import { db } from '@/lib/db/client';
import { findRecipients } from '../find-recipients';
import type { AlertDraft } from '../raise-alerts';
import { describeTally, totalOf } from './wording';

interface AccountActivity {
  id: string;
  clientId: string;
  nickname: string;
  number: string;
  count: number;
  cents: bigint;
  undecided: boolean;
}

/** Of what the account paid. A credit, a prenote or another bank's return is no payment of the client's. */
function activityIn(fileId: string, accountIds: readonly string[]): Promise<AccountActivity[]> {
  return db().$queryRaw`
    SELECT account.id, account.client_id AS "clientId", account.nickname, account.number,
      count(item.id)::integer, coalesce(sum(item.amount_cents), 0)::bigint AS cents,
      EXISTS (SELECT FROM exceptions WHERE account_id = account.id AND closed_at IS NULL
        AND state IN ('open', 'awaiting_approval'))
        OR EXISTS (SELECT FROM payee_readings WHERE account_id = account.id AND state <> 'settled') AS undecided
    FROM accounts account
    LEFT JOIN paid_items item
      ON item.account_id = account.id AND item.file_id = ${fileId}::uuid AND item.disposition = 'matched'
        AND (item.kind = 'check' OR EXISTS (
          SELECT FROM ach_entries WHERE item_id = item.id AND direction = 'debit' AND purpose = 'payment'))
    WHERE account.id = ANY (${accountIds}::uuid[])
    GROUP BY account.id ORDER BY account.nickname`;
}

/** For those with items in the file and nothing to decide: an earlier file's exception, or an unread payee, is no all-clear. */
export async function allClear(presentmentFileId: string): Promise<AlertDraft[]> {
  const recipients = await findRecipients('all_clear', 'every_client');
  if (recipients.length === 0) return [];
  const watched = new Set(recipients.flatMap(({ viewableAccountIds }) => viewableAccountIds));
  const activity = await activityIn(presentmentFileId, [...watched]);

  return recipients.flatMap((to) => {
    const own = activity.filter(({ id }) => to.viewableAccountIds.includes(id));
    const presented = own
      .filter(({ count }) => count > 0)
      .map((account) => ({ ...account, totalCents: toTotalCents(account.cents) }));
    if (!presented[0] || own.some(({ undecided }) => undecided)) return [];
    return {
      kind: 'all_clear',
      to,
      clientId: presented[0].clientId,
      title: 'All clear: nothing needs a decision',
      message: `Presented and paid without an exception: ${describeTally(totalOf(presented))}.`,
      facts: presented.map((account) => ({ label: describeAccount(account), value: describeTally(account) })),
      path: '/',
    };
  });
}
