import { queryInBatches } from '@/lib/db/bulk/query-in-batches';
import { db } from '@/lib/db/client';
import type { ExceptionReason } from '@/lib/db/generated/enums';
import { type Sql, sql } from '@/lib/db/sql';
import { countPaidEntries } from './count-paid-entries';
import { type AccountRule, SCREENING, toAccountRule } from './rule-terms';
import { type ScreenedEntry, screenEntry } from './screen-entry';

export interface StagedVerdict {
  position: number;
  reason: ExceptionReason | null;
  ruleId: string | null;
}

interface Payment extends ScreenedEntry {
  position: number;
  accountId: string;
}

async function learnRules(payments: readonly Payment[], known: Map<string, AccountRule[]>): Promise<void> {
  const accountIds = [...new Set(payments.map(({ accountId }) => accountId))].filter((id) => !known.has(id));
  if (accountIds.length === 0) return;
  for (const id of accountIds) known.set(id, []);
  const rules = await db().achRule.findMany({
    where: { ...SCREENING, accountId: { in: accountIds } },
    orderBy: { id: 'asc' },
  });
  for (const rule of rules) known.get(rule.accountId)?.push(toAccountRule(rule));
}

/** Screens a file's payments in file order, since each one that passes counts against the limits of the next. */
export async function* screenStagedEntries(items: Sql, entries: Sql): AsyncGenerator<StagedVerdict[]> {
  const rulesByAccount = new Map<string, AccountRule[]>();
  const paid = countPaidEntries();
  const batches = queryInBatches<Payment>(sql`
    SELECT position, account_id AS "accountId", company_id AS "companyId", sec_code AS "secCode",
      direction::text, amount_cents::float8 AS "amountCents", posted_date::text AS "postedDate",
      entry.as_check AS "asCheck"
    FROM ${items} item JOIN ${entries} entry USING (position) JOIN accounts ON accounts.id = account_id
    WHERE set_aside_as IS NULL AND purpose = 'payment' AND ach_service
    ORDER BY position`);

  for await (const payments of batches) {
    await learnRules(payments, rulesByAccount);
    const verdicts: StagedVerdict[] = [];
    for (const payment of payments) {
      const rules = rulesByAccount.get(payment.accountId) ?? [];
      const counts = await paid.inPeriodOf(payment, rules);
      const { reason, rule } = screenEntry(rules, payment, (counted) => counts.get(counted)?.count ?? 0);
      if (reason === null) for (const counter of counts.values()) counter.count += 1;
      verdicts.push({ position: payment.position, reason, ruleId: rule?.id ?? null });
    }
    yield verdicts;
  }
}
