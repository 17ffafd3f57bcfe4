import { queryInBatches } from '@/lib/db/bulk/query-in-batches';
import { createStagingTable } from '@/lib/db/bulk/staging-table';
import type { PayeeResult } from '@/lib/db/generated/enums';
import { queryPrepared } from '@/lib/db/prepared';
import { type Sql, sql } from '@/lib/db/sql';
import { comparePayee } from './compare-payee';
import { compareReadPayee } from './compare-read-payee';

interface Pair {
  position: number;
  presented: string | null;
  issued: string | null;
  cutAt: number | null;
  /** Null when the payee came as text in a file. */
  cleared: boolean | null;
}

function compare({ issued, cutAt, presented, cleared }: Pair): PayeeResult | null {
  if (cleared) return 'match';
  const expected = issued === null ? null : { text: issued, cutAt };
  return (cleared === null ? comparePayee : compareReadPayee)(expected, presented ?? '');
}

/** Only a paper check on a payee account is compared. */
function pairsOf(items: Sql): Sql {
  return sql`
    SELECT item.position, item.payee AS presented, known.payee AS issued, known.payee_cut_at AS "cutAt", cleared
    FROM ${items} item
    JOIN accounts account ON account.id = item.account_id AND account.check_service = 'payee'
    LEFT JOIN issued_checks known USING (account_id, serial)
    LEFT JOIN payee_readings reading ON reading.item_id = item.item_id
    WHERE item.kind = 'check' AND (known.issue_date < account.payee_start_date) IS NOT TRUE`;
}

/** Returns a table of `position` and `result`. */
export async function compareStagedPayees(items: Sql): Promise<Sql> {
  const results = await createStagingTable<Pair>('payee_results', {
    position: ['integer', (pair) => pair.position],
    result: ['payee_result', compare],
  });
  for await (const batch of queryInBatches<Pair>(pairsOf(items))) await results.append(batch);
  await results.analyze();
  return results.name;
}

/** Null if the item's payee is not one that is compared. */
export async function compareOnePayee(item: Sql): Promise<PayeeResult | null> {
  const [pair] = await queryPrepared<Pair>(pairsOf(item));
  return pair ? compare(pair) : null;
}
