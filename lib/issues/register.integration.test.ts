import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { db } from '@/lib/db/client';
import { decideException } from '@/lib/exceptions/decisions/decide-exception';
import { ROW_TYPES } from '@/lib/formats/issue-file/record';
import {
  addMappingOfEveryType,
  exceptionsOf,
  findCheck,
  issueCsv,
  openBank,
  presentmentCsv,
  upload,
} from '@/lib/testing/bank';
import { useDatabase } from '@/lib/testing/database';
import { listIssueRows } from './list-issue-rows';

useDatabase();

let bank;
beforeAll(async () => {
  bank = await openBank('2026-11-26T11:00:00Z');
});

async function openRegister() {
  const client = await bank.addClient();
  const mappingId = await addMappingOfEveryType(client.clientId);
  let files = 0;
  async function send(rows) {
    // Blank lines make each file's bytes its own.
    const file = await upload(client.user, issueCsv(client.account, rows) + '\n'.repeat(files++), {
      mappingId,
    });
    expect(file.status).not.toBe('rejected');
    return (await listIssueRows(client.user, file.id, {})).data.map((row) => row.skipReason);
  }
  return { ...client, send };
}

describe('what a row does to a check', () => {
  // Each cell is the reason for the skip, or else the status and dollars afterwards.
  // A check starts at $100, and the row says $7.
  // prettier-ignore
  const TABLE = [
    ['',             'unknown',   'outstanding', 'void',       'stopped',   'paid',         'waiting',      'cleared',      'returned'],
    ['issue',        'issued 7',  'duplicate',   'duplicate',  'duplicate', 'already_paid', 'already_paid', 'already_paid', 'duplicate'],
    ['void',         'void 7',    'void 100',    'duplicate',  'duplicate', 'already_paid', 'already_paid', 'already_paid', 'void 100'],
    ['stop',         'stopped 7', 'stopped 100', 'stopped 100', 'duplicate', 'already_paid', 'already_paid', 'already_paid', 'stopped 100'],
    ['cleared',      'paid 7',    'duplicate',   'duplicate',  'duplicate', 'already_paid', 'already_paid', 'already_paid', 'duplicate'],
    ['delete_issue', 'not_found', 'gone',        'not_found',  'not_found', 'already_paid', 'already_paid', 'already_paid', 'gone'],
    ['delete_void',  'not_found', 'not_found',   'issued 100', 'not_found', 'already_paid', 'already_paid', 'already_paid', 'not_found'],
  ];
  const [[, ...STANDINGS], ...ROWS] = TABLE;
  const serialOf = (standing) => STANDINGS.indexOf(standing) + 1;
  const cases = ROWS.map(([type, ...cells]) => ({ type, cells }));
  let register;

  beforeAll(async () => {
    register = await openRegister();
    const inEachRow = (standing, row) =>
      cases.map((_case, index) => ({ serial: index * 10 + serialOf(standing), ...row }));
    await register.send([
      ...['outstanding', 'void', 'stopped', 'paid', 'waiting', 'returned'].flatMap((standing) =>
        inEachRow(standing, { type: 'issue' }),
      ),
      ...inEachRow('void', { type: 'void' }),
      ...inEachRow('stopped', { type: 'stop' }),
      ...inEachRow('cleared', { type: 'cleared' }),
    ]);
    const early = { amount: '9.00', date: '2026-11-24' };
    await bank.present(presentmentCsv(register.account, inEachRow('returned', early)));
    await bank.setClock('2026-11-27T18:00:00Z');
    const items = [...inEachRow('paid', {}), ...inEachRow('waiting', { amount: '9.00' })];
    await bank.present(presentmentCsv(register.account, items));
  });

  test.each(cases)('$type', async ({ type, cells }) => {
    const first = cases.findIndex((other) => other.type === type) * 10;
    const serials = STANDINGS.map((standing) => first + serialOf(standing));
    const checks = () => Promise.all(serials.map((serial) => findCheck(register.user, serial)));

    const before = await checks();
    const skips = await register.send(
      serials.map((serial) => ({ serial, type, amount: '7.00', date: '2026-11-01' })),
    );
    const after = await checks();

    const outcomes = after.map(
      (check, index) => skips[index] ?? (check ? `${check.status} ${check.amountCents / 100}` : 'gone'),
    );
    expect(outcomes).toEqual(cells);
    after.forEach((check, index) => {
      if (skips[index]) expect(check).toEqual(before[index]);
      else if (check && before[index]) expect(check.issueDate).toBe('2026-11-20');
    });
  });
});

test.each([
  [['issue', 'void', 'delete_void'], [null, null, null], 'issued'],
  [['void', 'issue'], [null, 'duplicate'], 'void'],
  [['void', 'delete_void'], [null, null], undefined],
  [['delete_issue', 'issue', 'delete_issue', 'issue'], ['not_found', null, null, null], 'issued'],
  [['cleared', 'void'], [null, 'already_paid'], 'paid'],
])('the rows %j apply in file order', async (types, skips, status) => {
  const { user, send } = await openRegister();
  expect(await send(types.map((type) => ({ serial: 1, type })))).toEqual(skips);
  expect((await findCheck(user, 1))?.status).toBe(status);
});

test('a decision to return frees the check for the register, and a decision to pay does not', async () => {
  const { user, account, send } = await openRegister();
  await bank.present(presentmentCsv(account, [{ serial: 1 }, { serial: 2 }]));
  const [returned, paid] = await exceptionsOf(user);
  await decideException(user, returned.id, { decision: 'return', reason: 'counterfeit' });
  await decideException(user, paid.id, { decision: 'pay' });

  expect(await send([1, 2].map((serial) => ({ serial, type: 'issue' })))).toEqual([null, 'already_paid']);
  expect(await exceptionsOf(user)).toMatchObject([{ decision: 'return' }, { decision: 'pay' }]);
});

test('a whole file gives what its rows give one at a time', async () => {
  const row = fc.record({
    serial: fc.integer({ min: 1, max: 4 }),
    type: fc.oneof(fc.constant('issue'), fc.constantFrom(...ROW_TYPES)),
    amount: fc.constantFrom('100.00', '7.00'),
  });
  async function outcomeOf(files) {
    const { user, account, clientId, send } = await openRegister();
    await bank.present(presentmentCsv(account, [{ serial: 4 }]));
    const skips = [];
    for (const rows of files) skips.push(...(await send(rows)));
    const checks = await db().issuedCheck.findMany({
      where: { account: { clientId } },
      omit: { id: true, accountId: true, originFileId: true },
      orderBy: { serial: 'asc' },
    });
    return {
      skips,
      checks,
      exceptions: (await exceptionsOf(user)).map(({ state, reasons }) => ({ state, reasons })),
    };
  }
  await fc.assert(
    fc.asyncProperty(fc.array(row, { minLength: 6, maxLength: 12 }), async (rows) => {
      expect(await outcomeOf([rows])).toEqual(await outcomeOf(rows.map((one) => [one])));
    }),
    { seed: 20261125, numRuns: 8, endOnFailure: true },
  );
});

test("a check's rows stay in order across the batches in which they are read", async () => {
  const { user, account } = await bank.addClient();
  const rows = Array.from({ length: 1700 }, (_, index) =>
    ['I', 'V', 'V'].map((type) => ({ serial: index + 1, type })),
  );
  expect(await upload(user, issueCsv(account, rows.flat()))).toMatchObject({
    loadedCount: 3400,
    skippedCount: 1700,
  });
  expect(await findCheck(user, 1667)).toMatchObject({ status: 'void', amountCents: 10_000 });
});
