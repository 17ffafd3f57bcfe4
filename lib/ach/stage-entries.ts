import { createStagingTable } from '@/lib/db/bulk/staging-table';
import { db } from '@/lib/db/client';
import { type Sql, sql } from '@/lib/db/sql';
import type { AchOrigin } from '@/lib/formats/nacha/entry';
import { screenStagedEntries, type StagedVerdict } from './screen-staged-entries';

export interface IncomingEntry extends AchOrigin {
  /** Its item's, in the file. */
  position: number;
  asCheck: boolean;
}

/** What a NACHA file says of its items beyond their account, amount and date. */
export interface StagedEntries {
  append(entries: readonly IncomingEntry[]): Promise<void>;
  /** Returns a table of the `position` and `reason` of each of `items` that the rules stop. */
  screen(items: Sql): Promise<Sql>;
  /** Call once the file's items have been kept. */
  keep(fileId: string): Promise<void>;
}

export async function stageEntries(): Promise<StagedEntries> {
  const entries = await createStagingTable<IncomingEntry>('incoming_entries', {
    position: ['integer', (entry) => entry.position],
    company_id: ['text', (entry) => entry.companyId],
    company_name: ['text', (entry) => entry.companyName],
    sec_code: ['text', (entry) => entry.secCode],
    direction: ['ach_direction', (entry) => entry.direction],
    purpose: ['ach_purpose', (entry) => entry.purpose],
    transaction_code: ['text', (entry) => entry.transactionCode],
    description: ['text', (entry) => entry.description],
    as_check: ['boolean', (entry) => entry.asCheck],
    records: ['text', (entry) => entry.records.join('\n')],
  });
  const verdicts = await createStagingTable<StagedVerdict>('entry_verdicts', {
    position: ['integer', (verdict) => verdict.position],
    reason: ['exception_reason', (verdict) => verdict.reason],
    rule_id: ['uuid', (verdict) => verdict.ruleId],
  });

  return {
    append: (rows) => entries.append(rows),
    async screen(items) {
      await entries.analyze();
      for await (const batch of screenStagedEntries(items, entries.name)) await verdicts.append(batch);
      await verdicts.analyze();
      return sql`(SELECT position, reason FROM ${verdicts.name} WHERE reason IS NOT NULL)`;
    },
    async keep(fileId) {
      // OFFSET 0 makes each a look-up: no statistics know the new file, and a join on it would be quadratic.
      await db().$executeRaw`
        INSERT INTO ach_entries (item_id, company_id, company_name, sec_code, direction, purpose, transaction_code,
          description, as_check, records, rule_id)
        SELECT item.id, company_id, company_name, sec_code, direction, purpose, transaction_code,
          description, as_check, string_to_array(records, chr(10)), rule_id
        FROM ${entries.name} entry LEFT JOIN ${verdicts.name} USING (position),
          LATERAL (SELECT id, disposition FROM paid_items
            WHERE file_id = ${fileId}::uuid AND position = entry.position OFFSET 0) item
        WHERE item.disposition <> 'repeat'`;
    },
  };
}
