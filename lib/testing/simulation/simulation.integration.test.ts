import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { db, transaction } from '@/lib/db/client';
import { ExceptionReason, RowType, SkipReason } from '@/lib/db/generated/enums';
import { writeOutgoingFiles } from '@/lib/returns/write-outgoing-files';
import { useDatabase } from '@/lib/testing/database';
import { checkDay } from './checks/check-day';
import { coverageOf } from './coverage';
import { simulateDay, startSimulation } from './simulate';

useDatabase();

/** The seed is one whose days hold all that `MUST_OCCUR` lists. A change to the plan may need another. */
const [SEED, DAYS] = [12, 15];

const MUST_OCCUR = {
  upload: ['processed', 'processed_with_exceptions', 'rejected', 'awaiting_approval'],
  row: [...Object.values(RowType), ...Object.values(SkipReason), 'cleared, while its item is to be returned'],
  by_hand: ['issue', 'void', 'stop', 'delete_issue', 'delete_void', 'held', 'already_paid'],
  back_out_issues: ['done', 'awaiting_approval'],
  present: ['processed', 'rejected'],
  item: ['matched', 'repeat', 'no_service', 'unknown_account', 'backed_out'],
  back_out_items: ['backed_out', 'has_final_outcome'],
  reason: Object.values(ExceptionReason),
  deadline: [
    'late',
    'after a weekend',
    'after a holiday',
    'after a closed day',
    'after a change of the clocks',
  ],
  extend: ['done'],
  correct: ['decided', 'open', 'awaiting_approval', 'invalid'],
  decide: [
    'pay, then return',
    'return, then pay',
    'in the last millisecond',
    'at the deadline, with the worker up',
    'at the deadline, with the worker down',
    'resolved',
  ],
  review: ['own_work', 'already_reviewed'],
  'request for upload': ['approved', 'rejected'],
  'request for manual_issue': ['approved'],
  'request for pay_decision': ['approved', 'rejected', 'lapsed'],
  check: [
    'decided to pay',
    'decided to return',
    'defaulted to pay',
    'defaulted to return',
    'resolved to pay',
    'returned as a duplicate, against the default',
  ],
  ach: ['decided to pay', 'decided to return', 'defaulted to pay', 'defaulted to return'],
};

let simulation;
beforeAll(async () => {
  simulation = await startSimulation(SEED);
  for (let day = 1; day <= DAYS; day++) await simulateDay(simulation, day);
}, 600_000);

test(`${DAYS} days that agree with the model hold every kind of step, reason and outcome`, () => {
  const seen = coverageOf(simulation);
  const wanted = Object.entries(MUST_OCCUR).flatMap(([kind, cases]) => cases.map((one) => `${kind}: ${one}`));
  expect(wanted.filter((one) => !seen.has(one))).toEqual([]);
});

test('the model imports nothing of the product', async () => {
  const models = (await readdir(join(import.meta.dirname, 'model'))).map((name) => `model/${name}`);
  const imports = [];
  for (const name of [...models, 'steps.ts', 'world.ts'])
    imports.push(...(await readFile(join(import.meta.dirname, name), 'utf8')).matchAll(/from '(.+)'/g));
  const outside = imports
    .map(([, path]) => path)
    .filter((path) => !/^(\.\/[\w-]+|\.\.\/(steps|world))$/.test(path));
  expect(new Set(outside)).toEqual(new Set(['node:util', 'temporal-polyfill']));
});

describe('after tampering with the database', () => {
  /** The triggers and foreign keys would refuse most of this. */
  const force = (...statements) =>
    transaction(async () => {
      for (const statement of ['SET LOCAL session_replication_role = replica', ...statements])
        await db().$executeRawUnsafe(statement);
    });
  const first = (table, condition) => `id = (SELECT id FROM ${table} WHERE ${condition} ORDER BY id LIMIT 1)`;
  const change = (table, assignment, condition) => [
    table,
    `UPDATE ${table} SET ${assignment} WHERE ${first(table, condition)}`,
  ];
  const remove = (table, condition) => [table, `DELETE FROM ${table} WHERE ${first(table, condition)}`];

  test.each([
    [
      'a deadline an hour out',
      change('exceptions', `deadline = deadline - interval '1 hour'`, 'closed_at IS NOT NULL'),
      /^\[the product agrees with the model] exception .*, deadline:/,
    ],
    ['a lost item', remove('paid_items', `disposition = 'matched'`), /^\[presented = paid \+ returned/],
    [
      'a cent too many',
      change('paid_items', 'amount_cents = amount_cents + 1', `disposition = 'unknown_account'`),
      /^\[presented = paid \+ returned/,
    ],
    [
      'a second payment',
      change(
        'paid_items',
        `disposition = 'paid'`,
        `disposition = 'returned' AND (account_id, serial) IN (SELECT account_id, serial FROM paid_items WHERE disposition = 'matched')`,
      ),
      /^\[no check is paid twice] check \d+\/\d+: 2 in the payments/,
    ],
    [
      'an exception left unclosed',
      change('exceptions', 'closed_at = NULL', `state = 'decided' AND closed_at IS NOT NULL`),
      /^\[each exception has one outcome] .* has no outcome/,
    ],
    [
      'a lost return file',
      remove('outgoing_files', `kind = 'ach_returns'`),
      /^\[each return is in one file] .*: 0 in the return files, and 1 due/,
    ],
    [
      'an amount edited without a trace',
      change(
        'issued_checks',
        'amount_cents = amount_cents + 1',
        `state = 'issued' AND presence = 'none' AND origin_file_id IS NULL`,
      ),
      /^\[the reconciliation balances] from 2026-10-29, the lines add up to/,
    ],
    [
      'a reworded audit entry',
      change('audit_entries', `summary = 'Nothing happened'`, 'position = 20'),
      /^\[the audit chain verifies] .* has been altered/,
    ],
  ])('%s is named', async (_, [table, statement], fault) => {
    const [{ columns }] = await db().$queryRaw`
      SELECT string_agg(quote_ident(column_name), ', ') AS columns FROM information_schema.columns
      WHERE table_schema = current_schema() AND table_name::text = ${table} AND is_generated = 'NEVER'`;
    await force(`CREATE TABLE untouched AS SELECT ${columns} FROM ${table}`, statement);
    const faults = await checkDay(simulation);
    await force(
      `DELETE FROM ${table}`,
      `INSERT INTO ${table} (${columns}) TABLE untouched`,
      'DROP TABLE untouched',
    );
    expect(faults).toContainEqual(expect.stringMatching(fault));
  });

  test('a return that goes out twice is named', async () => {
    expect(await checkDay(simulation)).toEqual([]);
    const returnedCheck = `kind = 'check' AND return_file_id IS NOT NULL`;
    await force(change('exceptions', 'return_file_id = NULL, decision_file_id = NULL', returnedCheck)[1]);
    await writeOutgoingFiles();
    expect(await checkDay(simulation)).toEqual([
      expect.stringMatching(/^\[each exception has one outcome] .*: \d in the decision files/),
      expect.stringMatching(/^\[each return is in one file] .*: \d in the return files/),
    ]);
  });

  test('a step that goes wrong gives the command that replays it', async () => {
    await simulation.product.bank.setClockWithoutJobs('2030-01-01T00:00:00Z');
    await expect(simulateDay(simulation, DAYS + 1)).rejects.toThrow(
      /^Seed 12 failed on day 16 \(2026-11-13\), at step 1: .*clock_backward.*npm run simulate -- --seed 12 --days 16$/s,
    );
  });
});
