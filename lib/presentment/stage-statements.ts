import { createStagingTable, type StagingColumns } from '@/lib/db/bulk/staging-table';
import { db } from '@/lib/db/client';
import { Prisma } from '@/lib/db/generated/client';
import { sql } from '@/lib/db/sql';
import type {
  PresentedBatch,
  StatementBalance,
  StatementHeading,
  StatementTransaction,
} from '@/lib/formats/presented/item';
import { toReference } from '@/lib/formats/presented/reference';

/** What a BAI2 file says beyond its paid checks, kept for reconciliation and statements. */
export interface StagedStatements {
  append(batch: PresentedBatch): Promise<void>;
  keep(fileId: string): Promise<void>;
}

/**
 * What a transaction is known by in another report of its day. A core may recode and reword an item when it
 * posts, so a bank reference is trusted over those.
 */
function identityOf(transaction: StatementTransaction): string {
  const { direction, typeCode, amountCents, bankReference, customerReference } = transaction;
  const reference = toReference(bankReference);
  return JSON.stringify([
    amountCents,
    ...(reference ? [direction, reference] : [typeCode, customerReference]),
  ]);
}

/** Twins within one report are two transactions, so each is numbered. */
const FINGERPRINT = sql`left(encode(sha256(convert_to(
  identity || row_number() OVER (PARTITION BY report.id, identity ORDER BY position), 'UTF8')), 'hex'), 20)`;

export async function stageStatements(
  accounts: ReadonlyMap<string, { id: string }>,
): Promise<StagedStatements> {
  let position = 0;
  const heading: StagingColumns<StatementHeading> = {
    account_id: ['uuid', (row) => accounts.get(row.account)?.id ?? null],
    as_of_date: ['date', (row) => row.asOfDate],
    as_of_time: ['text', (row) => row.asOfTime ?? ''],
    is_prior_day: ['boolean', (row) => row.isPriorDay],
    is_final: ['boolean', (row) => row.isFinal],
    is_correction: ['boolean', (row) => row.isCorrection],
    currency: ['text', (row) => row.currency],
  };
  const placed: StagingColumns<StatementHeading> = { ...heading, position: ['integer', () => ++position] };
  const headings = await createStagingTable('incoming_statement_reports', placed);
  const balances = await createStagingTable<StatementBalance>('incoming_statement_balances', {
    ...placed,
    type_code: ['text', (row) => row.typeCode],
    amount_cents: ['bigint', (row) => row.amountCents],
    item_count: ['integer', (row) => row.itemCount],
  });
  const transactions = await createStagingTable<StatementTransaction>('incoming_statement_transactions', {
    ...placed,
    identity: ['text', identityOf],
    type_code: ['text', (row) => row.typeCode],
    is_credit: ['boolean', ({ direction }) => direction && direction === 'credit'],
    amount_cents: ['bigint', (row) => row.amountCents],
    bank_reference: ['text', (row) => row.bankReference],
    customer_reference: ['text', (row) => row.customerReference],
    text: ['text', (row) => row.text],
  });
  const headingNames = Prisma.raw(Object.keys(heading).join(', '));
  const ours = <Row extends StatementHeading>(rows: readonly Row[] = []): Row[] =>
    rows.filter((row) => accounts.has(row.account));

  return {
    async append(batch) {
      await headings.append(ours(batch.headings));
      await balances.append(ours(batch.balances));
      await transactions.append(ours(batch.transactions));
    },

    // A core may give an account in several parts under one heading. They make one report.
    async keep(fileId) {
      await db().$executeRaw`
        WITH report AS (
          INSERT INTO statement_reports (file_id, ${headingNames})
          SELECT ${fileId}::uuid, ${headingNames} FROM ${headings.name} GROUP BY ${headingNames} ORDER BY min(position)
          RETURNING *
        ), kept_balances AS (
          INSERT INTO statement_balances (report_id, type_code, amount_cents, item_count)
          SELECT report.id, type_code, amount_cents, item_count
          FROM ${balances.name} JOIN report USING (${headingNames}) ORDER BY position
        )
        INSERT INTO statement_transactions
          (report_id, fingerprint, type_code, is_credit, amount_cents, bank_reference, customer_reference, text)
        SELECT report.id, ${FINGERPRINT}, type_code, is_credit, amount_cents, bank_reference, customer_reference, text
        FROM ${transactions.name} JOIN report USING (${headingNames}) ORDER BY position`;
    },
  };
}
