import { buffer } from 'node:stream/consumers';
import Papa from 'papaparse';
import { beforeAll, expect, test } from 'vitest';
import { db } from '@/lib/db/client';
import { extendDeadline } from '@/lib/exceptions/cutoff/extend-deadline';
import { correctSerial } from '@/lib/exceptions/decisions/correct-serial';
import { decideException } from '@/lib/exceptions/decisions/decide-exception';
import { exceptionsOf, issueCsv, openBank, presentmentCsv, upload } from '@/lib/testing/bank';
import { cashLetter } from '@/lib/testing/cash-letter';
import { useDatabase } from '@/lib/testing/database';
import { readReturnFile } from '@/lib/testing/read-return-file';
import { downloadOutgoingFile, listOutgoingFiles } from './list-outgoing-files';
import { writeOutgoingFiles } from './write-outgoing-files';

useDatabase();

let bank, client, later;
beforeAll(async () => {
  bank = await openBank('2026-11-27T14:00:00Z');
  [client, later] = [await bank.addClient(), await bank.addClient()];
  const { user, account } = client;
  await upload(user, issueCsv(account, [{ serial: 1 }, { serial: 30 }]));
  await bank.present(
    await cashLetter(account, [{ serial: 1, amountCents: 90_000 }, { serial: 7 }, { serial: 38 }]),
  );
  await bank.present(
    presentmentCsv(account, [
      { serial: 8, amount: '2.50' },
      { serial: 9, amount: '900000000.00' },
    ]),
  );
  await bank.present(presentmentCsv(later.account, [{ serial: 5 }]));
  const [altered, paid, misread] = await exceptionsOf(user);
  await decideException(user, altered.id, { decision: 'return', reason: 'altered' });
  await decideException(user, paid.id, { decision: 'pay' });
  await correctSerial(user, misread.id, { serial: '30' });
});

const filesOf = async (kind) => (await listOutgoingFiles(bank.admin, { kind })).data;
const bytesOf = async ({ id }) => buffer((await downloadOutgoingFile(bank.admin, id)).bytes);
const extension = (date, time) => extendDeadline(bank.admin, { clientId: later.clientId, date, time });

test('nothing is written before the cutoff, which an operator can extend', async () => {
  await writeOutgoingFiles();
  expect(await filesOf()).toEqual([]);
  await expect(extension('2026-11-27', '11:00')).rejects.toMatchObject({ code: 'nothing_to_extend' });
  await expect(extension('2026-11-28', '12:00')).rejects.toMatchObject({
    fields: { date: expect.any(String) },
  });
  expect(await extension('2026-11-27', '14:00')).toEqual({ count: 1 });
  expect(await exceptionsOf(later.user)).toMatchObject([
    { deadline: '2026-11-27T20:00:00.000Z', late: false },
  ]);
});

test('the return file reads back with sound controls, reason codes and images', async () => {
  await bank.setClock('2026-11-27T18:00:00Z');
  const [file, ...others] = await filesOf('check_returns');
  expect([file, others]).toMatchObject([
    { name: 'returns-2026-11-27-1.x937', itemCount: 2, totalCents: 90_250 },
    [],
  ]);

  const bytes = await bytesOf(file);
  const read = { records: [], problems: [] };
  for await (const { records, problems } of readReturnFile(async function* () {
    yield bytes;
  })) {
    read.records.push(...records);
    read.problems.push(...problems);
  }
  expect(read).toMatchObject({
    // A sandbox marks its files as tests, so that no exchange would act on one.
    problems: [{ severity: 'warning', code: 'test_file' }],
    records: [
      { serial: '8', amountCents: 250, returnCode: 'S' },
      {
        serial: '1',
        amountCents: 90_000,
        returnCode: 'N',
        images: { front: expect.any(Uint8Array), back: expect.any(Uint8Array) },
      },
    ],
  });
});

test('the decision file tells the core every outcome, and what must go back by hand', async () => {
  const [file] = await filesOf('decisions');
  expect(file).toMatchObject({ itemCount: 5, byHandCount: 1 });
  expect(
    Papa.parse((await bytesOf(file)).toString(), { header: true, skipEmptyLines: true }).data,
  ).toMatchObject([
    {
      check_number: '1',
      decision: 'return',
      outcome: 'decided',
      return_code: 'N',
      returned_in: 'returns-2026-11-27-1.x937',
    },
    { check_number: '7', decision: 'pay', returned_in: '' },
    { check_number: '30', decision: 'pay', correction: 'serial', read_check_number: '38' },
    { check_number: '8', amount: '2.50', outcome: 'defaulted', return_reason: 'refer_to_maker' },
    { check_number: '9', returned_in: expect.stringMatching(/^by hand: /) },
  ]);
});

test('a later cutoff gets its own file, once however many write it, and the first is unchanged', async () => {
  const [first] = await filesOf('check_returns');
  const bytes = await bytesOf(first);
  await Promise.all([
    bank.setClock('2026-11-27T20:00:00Z').then(writeOutgoingFiles),
    writeOutgoingFiles(),
    writeOutgoingFiles(),
  ]);
  expect((await filesOf('check_returns')).map(({ itemCount }) => itemCount)).toEqual([1, 2]);
  expect(await bytesOf(first)).toEqual(bytes);

  await expect(extension('2026-11-27', '16:00')).rejects.toMatchObject({ code: 'nothing_to_extend' });
  await expect(
    db().exception.updateMany({ where: { returnFileId: first.id }, data: { returnFileId: null } }),
  ).rejects.toThrow();
  await expect(downloadOutgoingFile(client.user, first.id)).rejects.toMatchObject({ code: 'forbidden' });
});

test('junk amounts, whose total is past counting, hold up no file', async () => {
  const { user, account } = await bank.addClient();
  const junk = Array.from({ length: 901 }, (_, index) => ({ serial: index + 1, amount: '99999999999.99' }));
  for (const half of [junk.slice(0, 450), junk.slice(450)]) await bank.present(presentmentCsv(account, half));
  await bank.setClock((await exceptionsOf(user, { limit: 1 }))[0].deadline);
  expect((await filesOf('decisions'))[0]).toMatchObject({ byHandCount: 901 });
});
