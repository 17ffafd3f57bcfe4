import { beforeAll, expect, test } from 'vitest';
import { changeFileSettings } from '@/lib/bank/file-settings';
import { db, transaction } from '@/lib/db/client';
import { enqueue } from '@/lib/db/jobs';
import { decideException } from '@/lib/exceptions/decisions/decide-exception';
import { mappingSchema } from '@/lib/formats/issue-file/mapping';
import { createMapping } from '@/lib/mappings/create-mapping';
import { listFailedJobs, retryJob } from '@/lib/operations/failed-jobs';
import { getOperatorDay } from '@/lib/operations/get-day';
import { exceptionsOf, findCheck, issueCsv, openBank, presentmentCsv, upload } from '@/lib/testing/bank';
import { useDatabase } from '@/lib/testing/database';
import { backOutPresentmentFile } from './back-out-presentment-file';

useDatabase();

let bank;
beforeAll(async () => {
  bank = await openBank('2026-11-27T14:00:00Z');
});

async function issued(...serials) {
  const client = await bank.addClient();
  await upload(
    client.user,
    issueCsv(
      client.account,
      serials.map((serial) => ({ serial })),
    ),
  );
  return client;
}

const statusOf = async (user, serial) => (await findCheck(user, serial))?.status;
const backOut = ({ id }) => backOutPresentmentFile(bank.admin, id);

test("BAI2's paid checks are matched, by the bank's own codes too, and the rest is kept", async () => {
  const { user, account } = await issued(1, 2);
  await changeFileSettings(bank.admin, { paidCheckCodes: ['474'] });
  const file = await bank.present(
    [
      '01,123456780,CLIENT,261126,0600,1,,,2/',
      '02,CLIENT,123456780,1,261125,,USD,2/',
      `03,${account},USD,015,500000,,/`,
      '16,475,10000,Z,B1,1,CHECK PAID',
      '16,474,10000,Z,B2,2,CHECK PAID',
      '16,301,7500,Z,B3,,DEPOSIT',
      '49,527500,5/',
      '98,527500,1,7/',
      '99,527500,1,9/',
    ].join('\n'),
  );
  expect(file).toMatchObject({ status: 'processed', itemCount: 2, matchedCount: 2 });
  expect([await statusOf(user, 1), await statusOf(user, 2)]).toEqual(['paid', 'paid']);
  const where = { report: { fileId: file.id } };
  expect(await db().statementBalance.findMany({ where })).toMatchObject([
    { typeCode: '015', amountCents: 500_000n },
  ]);
  expect(await db().statementTransaction.findMany({ where: { ...where, isCredit: true } })).toMatchObject([
    { amountCents: 7500n },
  ]);
});

test("a core's own layout is read through a paid-item mapping, which reads no issue file", async () => {
  const { user, account, clientId } = await issued(1);
  const definition = mappingSchema.parse({
    fileType: 'delimited',
    holds: 'paid_items',
    amountFormat: 'implied',
    fields: {
      postedDate: { column: 1 },
      account: { column: 2 },
      serial: { column: 3 },
      amount: { column: 4 },
    },
  });
  const { id: mappingId } = await createMapping(bank.admin, { name: 'Core', definition });
  expect(await bank.present(`2026-11-25|${account}|1|10000\n`, { mappingId })).toMatchObject({
    matchedCount: 1,
  });
  await expect(createMapping(user, { name: 'Core', definition, clientId })).rejects.toMatchObject({
    code: 'invalid',
  });
});

test('a back-out frees the checks and withdraws the exceptions, and the file can come again', async () => {
  const { user, account } = await issued(1, 2);
  const csv = presentmentCsv(account, [
    { serial: 1 },
    { serial: 2, amount: '5.00' },
    { serial: 9 },
    { account: '5', serial: 1 },
  ]);
  const file = await bank.present(csv);
  await decideException(user, (await exceptionsOf(user))[0].id, { decision: 'pay' });
  await expect(backOutPresentmentFile(user, file.id)).rejects.toMatchObject({ code: 'forbidden' });

  expect(await backOut(file)).toMatchObject({ status: 'backed_out' });
  expect(await Promise.all([1, 2, 9].map((serial) => statusOf(user, serial)))).toEqual([
    'issued',
    'issued',
    undefined,
  ]);
  expect([await exceptionsOf(user), await db().paidItem.count({ where: { fileId: file.id } })]).toEqual([
    [],
    4,
  ]);
  await expect(backOut(file)).rejects.toMatchObject({ code: 'not_processed' });
  expect(await bank.present(csv)).toMatchObject({
    status: 'processed',
    matchedCount: 1,
    exceptionCount: 2,
    repeatCount: 0,
  });
});

test('a file whose items a later file repeats is backed out only after that one', async () => {
  const { account } = await issued(1);
  const item = { serial: 1, reference: 'R' };
  const first = await bank.present(presentmentCsv(account, [item]));
  const second = await bank.present(presentmentCsv(account, [item, { serial: 4 }]));
  await expect(backOut(first)).rejects.toMatchObject({ code: 'repeated_later' });
  await backOut(second);
  expect(await backOut(first)).toMatchObject({ status: 'backed_out' });
});

test('an earlier item answers for one copy in a later file, and a further copy is a duplicate', async () => {
  const { user, account } = await issued(1);
  const items = [
    { serial: 1, reference: 'R' },
    { serial: '', reference: 'S' },
  ];
  await bank.present(presentmentCsv(account, items));
  expect(await bank.present(presentmentCsv(account, [...items, ...items]))).toMatchObject({
    repeatCount: 2,
    exceptionCount: 2,
  });
  expect(await exceptionsOf(user, { serial: '1' })).toMatchObject([{ reasons: ['duplicate_paid'] }]);
  expect(await bank.present(presentmentCsv(account, [...items, ...items.toReversed()]))).toMatchObject({
    repeatCount: 4,
    exceptionCount: 0,
  });
});

test('a file whose items made duplicates of later ones is backed out only after those', async () => {
  const { user, account } = await issued(1);
  const mistaken = await bank.present(presentmentCsv(account, [{ serial: 1 }]));
  const right = await bank.present(presentmentCsv(account, [{ serial: 1 }]));
  await expect(backOut(mistaken)).rejects.toMatchObject({ code: 'repeated_later' });
  await backOut(right);
  await backOut(mistaken);
  expect(await statusOf(user, 1)).toBe('issued');
});

test("the operator's day shows what came, what has not, and what failed", async () => {
  const expectedFiles = ['PRESENTED', 'cash-letter'].map((nameContains) => ({
    label: nameContains,
    nameContains,
    dueTime: '07:00',
  }));
  await changeFileSettings(bank.admin, { expectedFiles });
  const fileId = crypto.randomUUID();
  await transaction(() => enqueue('try_draft', { fileId }, 'failing'));
  await db()
    .$executeRaw`UPDATE graphile_worker._private_jobs SET attempts = 2, last_error = 'broken', run_at = now() + '1 day' WHERE payload ->> 'fileId' = ${fileId}`;

  const day = await getOperatorDay(bank.admin);
  expect(day).toMatchObject({
    expectedFiles: [{ fileId: expect.any(String) }, { fileId: null, dueAt: '2026-11-27T13:00:00.000Z' }],
    // One item for an unknown account, and six repeats.
    ignoredCount: 7,
    unknownAccounts: [{ account: '5', count: 1 }],
    failedJobs: [{ work: 'Previewing an issued check file', attempts: 2 }],
  });
  await retryJob(bank.admin, day.failedJobs[0].id);
  expect(await listFailedJobs(bank.admin)).toMatchObject([{ attempts: 0 }]);
});

test('a file with a final exception cannot be backed out', async () => {
  const { user, account } = await issued(1);
  const file = await bank.present(presentmentCsv(account, [{ serial: 1 }, { serial: 2 }]));
  await bank.setClock('2026-11-27T18:00:00Z');
  await expect(backOut(file)).rejects.toMatchObject({ code: 'has_final_outcome' });
  expect(await statusOf(user, 1)).toBe('paid');
});
