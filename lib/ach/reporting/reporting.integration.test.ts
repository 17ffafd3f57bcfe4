import { text } from 'node:stream/consumers';
import nacha from '@midlandsbank/node-nacha';
import Papa from 'papaparse';
import { beforeAll, describe, expect, test } from 'vitest';
import { LIMITS } from '@/lib/core/limits';
import { decideException } from '@/lib/exceptions/decisions/decide-exception';
import { exportFilterSchema } from '@/lib/exports/export-scope';
import { runExport } from '@/lib/exports/run-export';
import { readNachaFile } from '@/lib/formats/nacha/read-nacha-file';
import { exceptionsOf, openBank } from '@/lib/testing/bank';
import { useDatabase } from '@/lib/testing/database';
import { collect, sourceOf, TODAY } from '@/lib/testing/formats';
import { nachaFile } from '@/lib/testing/nacha';
import { interchange820 } from '@/lib/testing/x12';
import { ACH_EXPORTS } from './ach-exports';

useDatabase();

const ADVICE = interchange820(['RMR*IV*A-1**4', 'RMR*IV*A-2**2']);

let bank, client, other, user;
beforeAll(async () => {
  bank = await openBank('2026-11-27T14:00:00Z');
  client = await bank.addClient({ achService: true }, { achService: true, achDefaultDecision: 'pay' });
  other = await bank.addClient({ achService: true });
  user = client.user;
  const [account, lenient] = client.accounts;
  const theirs = { account: other.account, amountCents: 987_654 };
  const first = { account, amountCents: 100, trace: '071000309990001' };
  await bank.present(
    nachaFile([
      first,
      theirs,
      { account, amountCents: 200 },
      { account, amountCents: 300, secCode: 'PPD' },
      { account: lenient, amountCents: 400 },
      { account, amountCents: 500, code: 22, secCode: 'IAT', date: '2026-11-24' },
      { account, amountCents: 600, code: 22, secCode: 'CTX', addenda: ADVICE },
      { ...theirs, code: 22, secCode: 'CTX', addenda: interchange820(['RMR*IV*THEIRS**9876.54']) },
      { account, amountCents: 700, code: 22, secCode: 'CTX', addenda: 'Thank you' },
      { account, amountCents: 800, code: 22, secCode: 'CTX' },
    ]),
  );
  await bank.present(nachaFile([first]));
  const [paid, returned] = await exceptionsOf(user);
  await decideException(user, paid.id, { decision: 'pay' });
  await decideException(user, returned.id, { decision: 'return', reason: 'revoked' });
  await bank.setClock('2026-11-27T20:00:00Z');
});

const fileOf = async (id, filter = {}, actor = user) => text((await runExport(actor, id, filter)).bytes);
const rowsOf = async (...file) =>
  Papa.parse(await fileOf(...file), { header: true, skipEmptyLines: true }).data;
const readBack = (file) => collect(readNachaFile(sourceOf(file), { today: TODAY }));
async function countsOf(filter, actor = user, ids = ['nacha']) {
  const counts = {};
  for (const id of ids) {
    const { audit } = await runExport(actor, id, filter);
    counts[id] = Number(/with (\d+) entr/.exec(audit.summary)[1]);
  }
  return counts;
}

test('the audit log says how many entries each file holds', async () => {
  expect(
    await countsOf(
      {},
      user,
      ACH_EXPORTS.map(({ id }) => id),
    ),
  ).toEqual({
    nacha: 8,
    'nacha-batches': 8,
    'edi-csv': 7,
    'edi-csv-ctx': 2,
    'edi-820': 1,
    'ach-activity': 4,
  });
  expect((await countsOf({ account: client.accounts[1] })).nacha).toBe(1);
  expect((await countsOf({ to: '2026-11-24' })).nacha).toBe(1);
});

describe('NACHA', () => {
  test('is read back with sound controls, by account and then as posted', async () => {
    const { records, problems } = await readBack(await fileOf('nacha'));
    expect(problems).toEqual([]);
    expect(records.map(({ amountCents }) => amountCents)).toEqual([500, 100, 200, 300, 600, 700, 800, 400]);
  });

  test('is read by an independent parser', async () => {
    const { file, batches } = nacha.from(await fileOf('nacha', { from: '2026-11-25' })).data;
    expect(batches.map(({ entries }) => entries.map(({ amount }) => amount))).toEqual([
      [100, 200],
      [300],
      [600, 700, 800],
      [400],
    ]);
    expect(file.footer).toMatchObject({ batchCount: 4, totalDebit: 1000, totalCredit: 2100 });
  });

  test('without a header and trailer is the batches alone', async () => {
    expect(await fileOf('nacha-batches')).toBe((await fileOf('nacha')).replace(/^[19].*\n/gm, ''));
  });

  test('holds each entry once when they take several reads', async () => {
    const { account, user } = await bank.addClient();
    const amounts = Array.from({ length: 2 * LIMITS.achExportBatchEntries + 1 }, (_, index) => index + 1);
    await bank.present(nachaFile(amounts.map((amountCents) => ({ account, amountCents }))));
    const { records, problems } = await readBack(await fileOf('nacha', {}, user));
    expect([problems, records.map(({ amountCents }) => amountCents)]).toEqual([[], amounts]);
  });

  test('passes on a notification of change with its corrected data', async () => {
    const { account, user } = await bank.addClient({ achService: true });
    const change = { code: 'C01', correctedData: '5510023' };
    await bank.present(nachaFile([{ account, amountCents: 0, code: 21, secCode: 'COR', change }]));
    const file = await fileOf('nacha', {}, user);
    expect(await readBack(file)).toMatchObject({ problems: [], records: [{ ach: { purpose: 'change' } }] });
    expect(file).toMatch(/^798C01.{29}5510023 /m);
  });

  test('is refused when its total would outgrow the trailer', async () => {
    const { account, user } = await bank.addClient();
    const large = Array(60).fill({ account, amountCents: 9_999_999_999 });
    for (const entries of [large, large]) await bank.present(nachaFile(entries));
    await expect(fileOf('nacha', {}, user)).rejects.toThrow('$9,999,999,999.99');
    expect((await fileOf('nacha-batches', {}, user)).match(/^6/gm)).toHaveLength(120);
  });
});

test('the EDI files hold the entries of their classes', async () => {
  const amountsIn = async (id) => (await rowsOf(id)).map((row) => row['Entry Detail Amount']);
  expect(await amountsIn('edi-csv')).toEqual(['5.00', '1.00', '2.00', '6.00', '', '7.00', '8.00', '4.00']);
  expect(await amountsIn('edi-csv-ctx')).toEqual(['6.00', '', '7.00']);
  expect((await fileOf('edi-820')).replaceAll('\r\n', '').trimEnd()).toBe(ADVICE);
});

test('the activity file tells decisions from defaults', async () => {
  const rows = await rowsOf('ach-activity');
  expect(rows.map((row) => [row.Amount, row.Decision, row.Status, row['User ID']])).toEqual([
    ['1.00', 'Pay', 'Processed', user.name],
    ['2.00', 'Return', 'Processed', user.name],
    ['3.00', 'No-Decision', 'Expired', ''],
    ['4.00', 'Pay', 'Expired', ''],
  ]);
  expect(Object.values(rows[0])).toEqual([
    'Client 1',
    client.clientId,
    user.name,
    '123456780',
    client.account,
    '2026-11-27',
    'Pay',
    '1234567890',
    '071000301',
    '1.00',
    'Processed',
    '27',
    'CCD',
    '071000309990001',
    '2026-11-25',
  ]);
});

describe('access', () => {
  test.each(ACH_EXPORTS)("$id has nothing of another client's", async ({ id }) => {
    for (const file of [await fileOf(id), await fileOf(id, { clientId: client.clientId }, bank.admin)]) {
      expect(file).not.toMatch(new RegExp(`${other.account}|9876\\.?54|THEIRS`));
    }
    for (const filter of [{ account: other.account }, { clientId: other.clientId }]) {
      await expect(fileOf(id, filter)).rejects.toMatchObject({ code: 'not_found' });
    }
  });

  test('a file covers only the accounts on which its user may run reports', async () => {
    const [account, lenient] = client.accounts;
    const userWith = (...entitlements) =>
      bank.addUser({ role: 'client_user', clientId: client.clientId, entitlements });
    const reporter = await userWith(
      { permissions: ['view'] },
      { account: lenient, permissions: ['run_reports'] },
    );
    expect((await countsOf({}, reporter)).nacha).toBe(1);
    await expect(fileOf('nacha', { account }, reporter)).rejects.toMatchObject({ kind: 'forbidden' });
    const viewer = await userWith({ permissions: ['view'] });
    await expect(countsOf({}, viewer)).rejects.toMatchObject({ kind: 'forbidden' });
  });

  test('the bank names a client, and its download is audited as for that client', async () => {
    const auditor = await bank.addUser({ role: 'auditor' });
    await expect(fileOf('edi-820', {}, auditor)).rejects.toMatchObject({ kind: 'invalid' });
    const { audit } = await runExport(auditor, 'edi-820', { account: other.account });
    expect(audit).toMatchObject({
      clientId: other.clientId,
      summary: expect.stringContaining('with 1 entry'),
    });
  });
});

test('an empty file, an unknown format and dates out of order are refused', async () => {
  await expect(fileOf('nacha', { from: '2026-11-26' })).rejects.toMatchObject({ code: 'no_entries' });
  await expect(fileOf('pdf')).rejects.toMatchObject({ code: 'not_found' });
  const { error } = exportFilterSchema.safeParse({ from: '2026-11-26', to: '2026-11-25' });
  expect(error.issues).toMatchObject([{ path: ['to'] }]);
});
