import { text } from 'node:stream/consumers';
import nacha from '@midlandsbank/node-nacha';
import Papa from 'papaparse';
import { beforeAll, expect, test } from 'vitest';
import { createAchRule } from '@/lib/ach/rules/create-rule';
import { changeFileSettings } from '@/lib/bank/file-settings';
import { decideException } from '@/lib/exceptions/decisions/decide-exception';
import { exceptionsOf, issueCsv, openBank, presentmentCsv, upload } from '@/lib/testing/bank';
import { useDatabase } from '@/lib/testing/database';
import { nachaFile } from '@/lib/testing/nacha';
import { downloadOutgoingFile, listOutgoingFiles } from './list-outgoing-files';
import { writeOutgoingFiles } from './write-outgoing-files';

useDatabase();

let bank, client;
const receive = (entries) =>
  bank.present(nachaFile(entries.map((entry) => ({ account: client.account, ...entry }))));
const filesOf = async (kind) => (await listOutgoingFiles(bank.admin, { kind })).data;
const textOf = async ({ id }) => text((await downloadOutgoingFile(bank.admin, id)).bytes);
const linesIn = (file, type) => file.split(/\r?\n/).filter((line) => line.startsWith(type));

beforeAll(async () => {
  bank = await openBank('2026-11-27T14:00:00Z');
  await changeFileSettings(bank.admin, { achOperatorRoutingNumber: '011000015' });
  client = await bank.addClient({ achService: true }, { achService: true, achDefaultDecision: 'pay' });
  const { user, account, accounts } = client;
  await createAchRule(user, { account, action: 'block', direction: 'credit' });
  await upload(user, issueCsv(account, [{ serial: 7, type: 'S' }]));
  await receive(
    [{}, {}, { secCode: 'ARC', serial: '7' }, {}, {}, { code: 22 }, { account: accounts[1] }].map(
      (entry, index) => ({
        amountCents: index + 1,
        trace: `98765432000000${index + 1}`,
        ...entry,
      }),
    ),
  );
  await bank.present(presentmentCsv(account, [{ serial: 9 }]));
  const [revoked, stopped, converted, paid] = await exceptionsOf(user);
  await decideException(user, revoked.id, { decision: 'return', reason: 'revoked' });
  await decideException(user, stopped.id, { decision: 'return', reason: 'stop_payment' });
  await decideException(user, converted.id, { decision: 'return', reason: 'stop_payment' });
  await decideException(user, paid.id, { decision: 'pay' });
});

test('at the cutoff, an independent parser finds each return with its code and its original trace', async () => {
  await bank.setClock('2026-11-27T18:00:00Z');
  const [file, ...others] = await filesOf('ach_returns');
  expect([file, others]).toMatchObject([
    { name: 'ach-returns-2026-11-27-1.ach', itemCount: 5, totalCents: 17 },
    [],
  ]);

  const written = await textOf(file);
  // The parser does not know ARC, whose records are laid out as CCD's are.
  const { file: parsed, batches } = nacha.from(written.replace(/^(5.{49})ARC/m, '$1CCD')).data;
  const { footer, destination } = parsed;
  expect(Number(destination)).toBe(11_000_015);
  expect(footer).toMatchObject({
    entryAndAddendaCount: 10,
    entryHash: 7_100_030 * 5,
    totalDebit: 11,
    totalCredit: 6,
  });
  expect(written.trimEnd().split(/\r?\n/)).toHaveLength(footer.blockCount * 10);
  expect(
    batches
      .flatMap(({ entries }) => entries)
      .map(({ amount, transactionCode, addenda }) => [
        amount,
        Number(transactionCode),
        addenda.info.slice(0, 18),
      ])
      .sort(),
  ).toEqual([
    [1, 26, 'R07987654320000001'],
    [2, 26, 'R08987654320000002'],
    [3, 26, 'R38987654320000003'],
    [5, 26, 'R29987654320000005'],
    [6, 21, 'R23987654320000006'],
  ]);
  expect(await filesOf('check_returns')).toMatchObject([{ itemCount: 1, totalCents: 10_000 }]);
});

test('the decision file tells the core of checks and entries alike', async () => {
  const [file] = await filesOf('decisions');
  const { data } = Papa.parse(await textOf(file), { header: true, skipEmptyLines: true });
  expect(
    data.map((row) => [row.kind, row.direction, row.decision, row.outcome, row.return_code].join(' ')),
  ).toEqual([
    'ach debit return decided R07',
    'ach debit return decided R08',
    'ach debit return decided R38',
    'ach debit pay decided ',
    'ach debit return defaulted R29',
    'ach credit return defaulted R23',
    'ach debit pay defaulted ',
    'check debit return defaulted S',
  ]);
  expect(data[0].returned_in).toBe('ach-returns-2026-11-27-1.ach');
});

test('no entry goes back twice, no trace is used twice, and a total too wide for one file makes two', async () => {
  await Promise.all([writeOutgoingFiles(), writeOutgoingFiles()]);
  await receive(Array.from({ length: 60 }, () => ({ amountCents: 9_999_999_999, date: '2026-11-27' })));
  await receive(Array.from({ length: 60 }, () => ({ amountCents: 9_999_999_999, date: '2026-11-27' })));
  await bank.setClock('2026-11-30T18:00:00Z');

  const files = (await filesOf('ach_returns')).reverse();
  expect(files.map(({ itemCount }) => itemCount)).toEqual([5, 100, 20]);
  const written = await Promise.all(files.map(textOf));
  expect(written.map((file) => file[33])).toEqual(['A', 'A', 'B']);
  expect(written.flatMap((file) => linesIn(file, '6').map((line) => line.slice(79)))).toEqual(
    Array.from({ length: 125 }, (_, index) => `12345678${String(index + 1).padStart(7, '0')}`),
  );
});
