import { db } from '@/lib/db/client';
import { Prisma } from '@/lib/db/generated/client';
import { createStagingTable, type StagingColumns } from '@/lib/db/staging-table';
import type { StatementBalance, StatementTransaction } from '@/lib/formats/presented/item';

/** What a BAI2 file says beyond its paid checks, kept for reconciliation and statements. */
export interface StagedStatements {
  append(balances: readonly StatementBalance[], transactions: readonly StatementTransaction[]): Promise<void>;
  keep(fileId: string): Promise<void>;
}

type Accounts = ReadonlyMap<string, { id: string }>;

async function stagePart<Row extends StatementBalance | StatementTransaction>(
  tableName: string,
  accounts: Accounts,
  ownColumns: StagingColumns<Row>,
): Promise<{ append(rows: readonly Row[]): Promise<void>; keep(fileId: string): Promise<number> }> {
  const columns: StagingColumns<Row> = {
    account_id: ['uuid', (row) => accounts.get(row.account)?.id ?? null],
    as_of_date: ['date', (row) => row.asOfDate],
    is_prior_day: ['boolean', (row) => row.isPriorDay],
    is_correction: ['boolean', (row) => row.isCorrection],
    currency: ['text', (row) => row.currency],
    type_code: ['text', (row) => row.typeCode],
    amount_cents: ['bigint', (row) => row.amountCents],
    ...ownColumns,
  };
  const table = await createStagingTable(`incoming_${tableName}`, columns);
  const names = Prisma.raw(Object.keys(columns).join(', '));
  return {
    append: (rows) => table.append(rows.filter((row) => accounts.has(row.account))),
    keep: (fileId) => db().$executeRaw`
      INSERT INTO ${Prisma.raw(tableName)} (file_id, ${names}) SELECT ${fileId}::uuid, ${names} FROM ${table.name}`,
  };
}

export async function stageStatements(accounts: Accounts): Promise<StagedStatements> {
  const balances = await stagePart<StatementBalance>('statement_balances', accounts, {
    item_count: ['integer', (row) => row.itemCount],
  });
  const transactions = await stagePart<StatementTransaction>('statement_transactions', accounts, {
    is_credit: ['boolean', ({ direction }) => direction && direction === 'credit'],
    bank_reference: ['text', (row) => row.bankReference],
    customer_reference: ['text', (row) => row.customerReference],
    text: ['text', (row) => row.text],
  });
  return {
    async append(balanceRows, transactionRows) {
      await balances.append(balanceRows);
      await transactions.append(transactionRows);
    },
    async keep(fileId) {
      await balances.keep(fileId);
      await transactions.keep(fileId);
    },
  };
}
