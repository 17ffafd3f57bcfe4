import { text } from 'node:stream/consumers';
import iconv from 'iconv-lite';
import { beforeAll, expect, test } from 'vitest';
import { closeClient } from '@/lib/clients/closing/close-client';
import { createClient } from '@/lib/clients/create-client';
import { LIMITS } from '@/lib/core/limits';
import { db } from '@/lib/db/client';
import { createDraft } from '@/lib/drafts/create-draft';
import { storeFile } from '@/lib/files/store-file';
import { auditOf, openBank } from '@/lib/testing/bank';
import { useDatabase } from '@/lib/testing/database';
import { downloadAccountTemplate } from './download-template';
import { importAccounts, previewAccountImport } from './import-accounts';

useDatabase();

let bank, client;
const hold = async (content, actor = bank.admin) =>
  (await createDraft(actor, { name: 'accounts.csv' }, await storeFile([Buffer.from(content)]))).id;
const importFile = async (content, options: object = { clientId: client.clientId }) =>
  importAccounts(bank.admin, await hold(content), options);
const placesOf = ({ problems }) => problems.map(({ line, field, value, code }) => [line, field, value, code]);
const counts = async () => [
  await db().client.count(),
  await db().account.count(),
  await db().auditEntry.count(),
];

beforeAll(async () => {
  bank = await openBank();
  client = await bank.addClient({ number: '4100200300', code: 'AP' });
});

test('the template, filled in, sets every setting; its preview says the same and keeps nothing', async () => {
  const template = await text(downloadAccountTemplate(bank.admin).bytes);
  const draftId = await hold(
    `${template}client 1,000123,"Payroll, weekly",pr,Payee,12/1/2026,"$1,000.50",no,Yes,pay,PAY,2:30:00 PM,90,25000\r\n` +
      `Ostrelle,="0045",Operating\r\nOSTRELLE,00-46,Savings,PR\r\n`,
  );
  const before = await counts();
  const preview = await previewAccountImport(bank.admin, draftId, { createClients: true });
  expect(await counts()).toEqual(before);

  const imported = await importAccounts(bank.admin, draftId, { createClients: true });
  for (const result of [preview, imported]) {
    expect(result).toMatchObject({
      status: 'imported',
      newClients: ['Ostrelle'],
      accounts: [
        {
          clientId: client.clientId,
          number: '000123',
          nickname: 'Payroll, weekly',
          code: 'PR',
          checkService: 'payee',
          payeeStartDate: '2026-12-01',
          reverseThresholdCents: 100_050,
          tellerService: false,
          achService: true,
          defaultDecision: 'pay',
          achDefaultDecision: 'pay',
          cutoffTime: '14:30',
          staleAfterDays: 90,
          reviewAmountCents: 2_500_000,
        },
        { clientName: 'Ostrelle', number: '0045', checkService: 'standard', cutoffTime: '12:00' },
        { clientName: 'Ostrelle', number: '0046', code: 'PR' },
      ],
    });
  }
  expect(await auditOf(imported.accounts[0].id)).toMatchObject([{ action: 'account.created' }]);
  expect((await importAccounts(bank.admin, draftId, {})).status).toBe('rejected');
});

test('every problem is listed with its line, field and value, and no row is imported', async () => {
  const before = await counts();
  const result = await importFile(`account,nickname,account_id,ach,cutoff,stale_days,review_amount
700,Good,X1
4.1E+09,Shortened
0700,,x1,maybe,25:00,0,-5
004100200300,Taken,ap
701,Acme, Inc.,,,,,extra
000,Zero,#N/A
`);
  expect(placesOf(result)).toEqual([
    [3, 'account', '4.1E+09', 'scientific_notation'],
    [4, 'ach', 'maybe', 'invalid_choice'],
    [4, 'cutoff', '25:00', 'invalid_time'],
    [4, 'nickname', null, 'missing_value'],
    [4, 'stale_days', '0', 'invalid_value'],
    [4, 'review_amount', '-5', 'invalid_value'],
    [4, 'account', '0700', 'duplicate'],
    [4, 'account_id', 'x1', 'duplicate'],
    [5, 'account', '004100200300', 'account_exists'],
    [5, 'account_id', 'ap', 'account_exists'],
    [6, null, 'extra', 'too_many_columns'],
    [7, 'account_id', '#N/A', 'spreadsheet_error'],
    [7, 'account', '000', 'invalid_value'],
  ]);
  expect(await counts()).toEqual(before);
});

test('a row must name exactly one open client', async () => {
  for (const name of ['Twin', 'Twin']) await createClient(bank.admin, { name });
  await closeClient(bank.admin, (await createClient(bank.admin, { name: 'Gone' })).id);
  const file = 'client;account;nickname\nTwin;801;A\nGone;802;B\nNobody;803;C\n;804;D\n';
  const codesOf = async (options) => (await importFile(file, options)).problems.map(({ code }) => code);

  expect(await codesOf({})).toEqual(['ambiguous_client', 'client_closed', 'unknown_client', 'missing_value']);
  expect(await codesOf({ clientId: client.clientId })).toEqual(Array(3).fill('other_client'));
});

test('a preview warns once of names in another code page', async () => {
  const draftId = await hold(iconv.encode('account,nickname\n811,Касса\n812,Банк\n', 'cp1251'));
  const preview = await previewAccountImport(bank.admin, draftId, { clientId: client.clientId });
  expect(placesOf(preview)).toEqual([[2, 'nickname', 'Êàññà', 'garbled_text']]);
});

const manyRows = (count) =>
  `account,nickname\n${Array.from({ length: count }, (_, index) => `${900_000 + index},Store\n`).join('')}`;

test.each([
  ['no_rows', 'account,nickname\n'],
  ['missing_column', '901,Payables\n902,Payroll\n'],
  ['unknown_column', 'account,nickname,cutof\n901,Payables,14:00\n'],
  ['duplicate_column', 'account,nickname,Account\n901,Payables,902\n'],
  ['invalid_quotes', 'account,nickname\n901,"Payables\n'],
  ['unsupported_file', '%PDF-1.7'],
  ['too_many_rows', manyRows(LIMITS.accountImportRows + 1)],
])('a file is rejected for %s', async (code, content) => {
  expect(await importFile(content)).toMatchObject({ status: 'rejected', problems: [{ code }] });
});

test('the largest file imports whole', async () => {
  expect((await importFile(manyRows(LIMITS.accountImportRows))).accounts).toHaveLength(
    LIMITS.accountImportRows,
  );
});

test("a client's admin cannot import", async () => {
  const attempt = previewAccountImport(client.user, await hold(manyRows(1), client.user), {
    clientId: client.clientId,
  });
  await expect(attempt).rejects.toMatchObject({ kind: 'forbidden' });
});
