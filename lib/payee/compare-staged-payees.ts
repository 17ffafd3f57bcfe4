import { queryInBatches } from '@/lib/db/cursor';
import type { PayeeResult } from '@/lib/db/generated/enums';
import { type Sql, sql } from '@/lib/db/sql';
import { createStagingTable } from '@/lib/db/staging-table';
import { comparePayee } from './compare-payee';

interface Pair {
  position: number;
  presented: string | null;
  issued: string | null;
  cutAt: number | null;
}

/** Compares the payee of each item on a payee account, and returns a table of `position` and `result`. */
export async function compareStagedPayees(items: Sql): Promise<Sql> {
  const results = await createStagingTable<Pair>('payee_results', {
    position: ['integer', (pair) => pair.position],
    result: [
      'payee_result',
      ({ issued, cutAt, presented }): PayeeResult | null =>
        comparePayee(issued === null ? null : { text: issued, cutAt }, presented ?? ''),
    ],
  });
  const pairs = queryInBatches<Pair>(sql`
    SELECT item.position, item.payee AS presented, known.payee AS issued, known.payee_cut_at AS "cutAt"
    FROM ${items} item
    JOIN accounts account ON account.id = item.account_id AND account.check_service = 'payee'
    LEFT JOIN issued_checks known USING (account_id, serial)
    WHERE (known.issue_date < account.payee_start_date) IS NOT TRUE`);
  for await (const batch of pairs) await results.append(batch);
  await results.analyze();
  return results.name;
}
