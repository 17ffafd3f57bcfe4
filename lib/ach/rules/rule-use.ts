import { z } from 'zod';
import { db } from '@/lib/db/client';

export const ruleUseSchema = z.object({
  count: z.int().describe('The entries that it allowed or blocked.'),
  lastDate: z.iso.date().nullable().describe('When the last of those was posted.'),
  overLimitCount: z.int().describe("The entries that became exceptions by passing an allow's limit."),
});
export type RuleUse = z.infer<typeof ruleUseSchema>;

export const NEVER_USED: RuleUse = { count: 0, lastDate: null, overLimitCount: 0 };

/** By rule ID. A rule that has met no entry is missing. */
export async function countRuleUse(ruleIds: readonly string[]): Promise<Map<string, RuleUse>> {
  const rows = await db().$queryRaw<(RuleUse & { ruleId: string })[]>`
    SELECT entry.rule_id AS "ruleId",
      count(*) FILTER (WHERE excess.id IS NULL)::int AS count,
      to_char(max(item.posted_date) FILTER (WHERE excess.id IS NULL), 'YYYY-MM-DD') AS "lastDate",
      count(excess.id)::int AS "overLimitCount"
    FROM ach_entries entry
    JOIN paid_items item ON item.id = entry.item_id
    LEFT JOIN exceptions excess ON excess.item_id = item.id AND 'ach_over_limit' = ANY(excess.reasons)
    WHERE entry.rule_id = ANY(${ruleIds}::uuid[]) AND item.disposition NOT IN ('repeat', 'backed_out')
    GROUP BY entry.rule_id`;
  return new Map(rows.map(({ ruleId, ...use }) => [ruleId, use]));
}
