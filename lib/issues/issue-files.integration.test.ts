import { beforeAll, describe, expect, test } from 'vitest';
import { searchChecks, tallyChecks } from '@/lib/checks/search-checks';
import { db, transaction } from '@/lib/db/client';
import { storeFile } from '@/lib/files/store-file';
import { addMappingOfEveryType, auditOf, findCheck, issueCsv, openBank, upload } from '@/lib/testing/bank';
import { useDatabase } from '@/lib/testing/database';
import { downloadIssueFile, getIssueFile, listIssueFileProblems } from './get-issue-file';
import { listIssueFiles, tallyIssueFiles } from './list-issue-files';
import { listIssueRows } from './list-issue-rows';
import { abandonIssueFile, processIssueFile } from './loading/process-issue-file';
import { submitIssueFile } from './submit-issue-file';

useDatabase();

let bank, stranger;
beforeAll(async () => {
  bank = await openBank();
  stranger = await bank.addClient();
});

async function submit(user, text) {
  const stored = await storeFile([Buffer.from(text)]);
  return (await submitIssueFile(user, { name: 'issues.csv', layout: 'standard-csv' }, stored)).id;
}

describe('a rejected file applies nothing', () => {
  let client;
  beforeAll(async () => {
    client = await bank.addClient({}, { checkService: 'payee', number: '88001' });
  });

  test.each([
    ['an unreadable amount', () => ({ amount: '12.3.4' }), {}, { line: 3, field: 'amount', value: '12.3.4' }],
    ['a negative amount', () => ({ amount: '-5.00' }), {}, { line: 3, field: 'amount' }],
    ['an impossible date', () => ({ date: '2026-02-30' }), {}, { line: 3, field: 'issueDate' }],
    ['a NUL in the text', () => ({ payee: 'Ac\0me' }), {}, {}],
    [
      'an unknown account',
      () => ({ account: '999' }),
      {},
      { code: 'unknown_account', line: 3, value: '999' },
    ],
    [
      "another client's account",
      () => ({ account: stranger.account }),
      {},
      { code: 'unknown_account', line: 3 },
    ],
    [
      'no payee on a payee account',
      () => ({ account: '88001', payee: '' }),
      {},
      { code: 'missing_payee', line: 3 },
    ],
    ['a count that disagrees', () => ({}), { expectedCount: 3 }, { code: 'control_total_mismatch' }],
    ['a total that disagrees', () => ({}), { expectedTotalCents: 0 }, { code: 'control_total_mismatch' }],
  ])('%s', async (_name, fault, options, problem) => {
    const text = issueCsv(client.account, [{ serial: 1 }, { serial: 2, ...fault() }]);
    const file = await upload(client.user, text, options);
    expect(file).toMatchObject({
      status: 'rejected',
      loadedCount: 0,
      problems: [{ severity: 'error', ...problem }],
    });
    expect(await tallyChecks(bank.admin, {})).toMatchObject({ count: 0 });
  });

  test.each([
    ['no bytes', ''],
    ['no rows', issueCsv('1', [])],
  ])('%s', async (_name, text) => {
    expect(await upload(client.user, text)).toMatchObject({
      status: 'rejected',
      problems: [{ severity: 'error' }],
    });
  });

  test('an account to which the uploader may not upload', async () => {
    const entitlements = [{ permissions: ['view'] }, { account: '88001', permissions: ['upload'] }];
    const clerk = await bank.addUser({ role: 'client_user', clientId: client.clientId, entitlements });
    expect(await upload(clerk, issueCsv(client.account, [{ serial: 1 }]))).toMatchObject({
      status: 'rejected',
      problems: [{ code: 'unknown_account' }],
    });
  });

  test('its problems are listed together: the first hundred with the file, and the rest in pages', async () => {
    const rows = Array.from({ length: 130 }, (_, index) => ({ serial: index + 1, amount: 'x' }));
    const file = await upload(
      client.user,
      issueCsv(client.account, [{ account: '999', serial: 900 }, ...rows]),
    );
    expect([file.problemCount, file.problems.length, file.problems[0].code]).toEqual([
      131,
      100,
      'unknown_account',
    ]);
    const { nextCursor } = await listIssueFileProblems(client.user, file.id, { limit: 129 });
    const rest = await listIssueFileProblems(client.user, file.id, { cursor: nextCursor });
    expect(rest.data.map((problem) => problem.line)).toEqual([131, 132]);
  });
});

test('the same bytes are accepted once for each client, and a rejection does not count', async () => {
  const { user, account } = await bank.addClient();
  const text = 'check_number,amount,issue_date,account\n1,5.00,2026-11-20,\n';
  expect(await upload(user, text, { account, expectedCount: 2 })).toMatchObject({ status: 'rejected' });
  expect(await upload(user, text, { account })).toMatchObject({ status: 'processed' });
  expect(await upload(user, text, { account })).toMatchObject({
    status: 'rejected',
    problems: [{ code: 'duplicate_file' }],
  });
  expect(await upload(stranger.user, text, { account: stranger.account })).toMatchObject({
    status: 'processed',
  });
});

test('a void needs neither amount nor payee, and an unknown type is an issue with a warning', async () => {
  const { user, account } = await bank.addClient({ checkService: 'payee' });
  const rows = [
    { serial: 1, type: 'V', amount: '', payee: '' },
    { serial: 2, type: 'X' },
  ];
  expect(await upload(user, issueCsv(account, rows))).toMatchObject({
    status: 'processed',
    problems: [{ severity: 'warning', code: 'unknown_type', value: 'X' }],
  });
  expect([await findCheck(user, 1), await findCheck(user, 2)]).toMatchObject([
    { status: 'void', amountCents: 0 },
    { status: 'issued' },
  ]);
});

test('awkward text is kept as written, whether its check is added or changed', async () => {
  const { user, account } = await bank.addClient();
  const payees = ['A\tB', 'C:\\new\\', '\\N', '\\.', 'O\'Neil "Bud"', 'Zoë 🙂', '{"a": $1}', 'Top\nBottom'];
  const rows = payees.map((payee, index) => ({ serial: index + 1, payee: payee.replaceAll('"', '""') }));
  const changed = rows.flatMap((row) =>
    ['I', 'V'].map((type) => ({ ...row, serial: row.serial + 100, type })),
  );
  const text = issueCsv(account, [...rows, ...changed]);
  const file = await upload(user, text);

  const kept = payees.map((payee) => payee.replace('\n', '|'));
  const { data } = await searchChecks(user, { sort: 'serial', order: 'asc' });
  expect(data.map((check) => check.payee)).toEqual([...kept, ...kept]);
  const chunks = [];
  for await (const chunk of (await downloadIssueFile(user, file.id)).bytes) chunks.push(chunk);
  expect(Buffer.concat(chunks).toString()).toBe(text);
});

test('a job that runs twice at once, and then gives up, loads its file once', async () => {
  const { user, account } = await bank.addClient();
  const id = await submit(user, issueCsv(account, [{ serial: 1 }]));
  expect(await getIssueFile(user, id)).toMatchObject({ status: 'processing', progress: { phase: 'queued' } });
  await Promise.all([processIssueFile(id), processIssueFile(id)]);
  await abandonIssueFile(id);

  expect(await getIssueFile(user, id)).toMatchObject({ status: 'processed', loadedCount: 1, problems: [] });
  expect(await auditOf(id)).toMatchObject([
    { action: 'issue_file.submitted', actorId: user.id },
    { action: 'issue_file.processed', actorId: user.id },
  ]);
});

test("a file whose job waits to be retried is not overtaken by its client's next", async () => {
  const { user, account } = await bank.addClient();
  const first = await submit(user, issueCsv(account, [{ serial: 1 }]));
  const second = await submit(user, issueCsv(account, [{ serial: 1, type: 'V' }]));
  const third = await submit(user, issueCsv(account, [{ serial: 2 }]));
  await processIssueFile(second);
  const files = await Promise.all([first, second, third].map((id) => getIssueFile(user, id)));
  expect(files.map(({ status }) => status)).toEqual(['processed', 'processed', 'processing']);
  expect(await findCheck(user, 1)).toMatchObject({ status: 'void' });
});

test('a file that was given up is rejected, and stays so', async () => {
  const { user, account } = await bank.addClient();
  const id = await submit(user, issueCsv(account, [{ serial: 1 }]));
  await abandonIssueFile(id);
  await processIssueFile(id);
  expect(await getIssueFile(user, id)).toMatchObject({
    status: 'rejected',
    problems: [{ code: 'processing_failed' }],
  });
  expect(await findCheck(user, 1)).toBeUndefined();
});

test('racing uploads add a serial once, and accept the same bytes once', async () => {
  const { user, account } = await bank.addClient();
  const files = await Promise.all(
    [2, 3, 4, 4].map((serial) => upload(user, issueCsv(account, [{ serial: 1 }, { serial }]))),
  );
  expect(files.map((file) => file.loadedCount).sort()).toEqual([0, 1, 1, 2]);
  expect(await tallyChecks(user, {})).toEqual({ count: 4, totalCents: 40_000 });
});

test("another client's mapping is not found", async () => {
  const mappingId = await addMappingOfEveryType(stranger.clientId);
  const { user, account } = await bank.addClient();
  await expect(upload(user, issueCsv(account, [{ serial: 1 }]), { mappingId })).rejects.toMatchObject({
    code: 'not_found',
  });
});

test('files of junk amounts do not break the totals under the lists', async () => {
  const { user, account } = await bank.addClient();
  for (const first of [1, 501]) {
    const rows = Array.from({ length: 500 }, (_, index) => ({
      serial: first + index,
      amount: '99999999999.99',
    }));
    await upload(user, issueCsv(account, rows));
  }
  expect(await tallyIssueFiles(user, {})).toEqual({ count: 2, totalCents: Number.MAX_SAFE_INTEGER });
  expect(await tallyChecks(user, {})).toEqual({ count: 1000, totalCents: Number.MAX_SAFE_INTEGER });
});

describe('the log', () => {
  let client, clerk;
  const addUser = (...entitlements) =>
    bank.addUser({ role: 'client_user', clientId: client.clientId, entitlements });
  const namesFor = async (actor, filter = {}) =>
    (await listIssueFiles(actor, filter)).data.map((file) => file.name).sort();

  beforeAll(async () => {
    client = await bank.addClient({ number: '77001' }, { number: '77002' });
    clerk = await addUser({ permissions: ['upload'] });
    const send = (actor, name, rows) =>
      upload(actor, issueCsv('77001', rows), { name, clientId: client.clientId });
    await send(bank.admin, 'first', [{ serial: 1 }]);
    await send(client.user, 'both', [{ serial: 2 }, { serial: 2, account: '77002' }]);
    await bank.setClock('2026-11-26T05:59:59Z');
    await send(client.user, 'rejected', [{ serial: 3 }, { serial: 3, account: '77002', amount: 'x' }]);
    await bank.setClock('2026-11-26T06:00:00Z');
    await send(clerk, 'second', [{ serial: 4, account: '77002' }]);
  });

  test('a file is seen by its uploader, and by whoever may view all that it may hold', async () => {
    const viewOf = (account) => ({ account, permissions: ['view'] });
    expect(await namesFor(clerk)).toEqual(['second']);
    expect(await namesFor(await addUser(viewOf('77001')))).toEqual(['first']);
    expect(await namesFor(await addUser(viewOf('77001'), viewOf('77002')))).toEqual([
      'both',
      'first',
      'rejected',
      'second',
    ]);
    expect(await namesFor(stranger.user, { clientId: client.clientId })).toEqual([]);
  });

  test("the latest file comes first, even while a sandbox's clock stands still", async () => {
    const { user, account } = await bank.addClient();
    const names = ['1', '2', '3', '4', '5', '6'];
    for (const name of names) await upload(user, issueCsv(account, [{ serial: name }]), { name });

    expect((await listIssueFiles(user, {})).data.map(({ name }) => name)).toEqual(names.toReversed());
  });

  test('a file that the bank sent for the client says so', async () => {
    const { data } = await listIssueFiles(client.user, {});
    expect(data.filter((file) => file.uploadedByBank).map((file) => file.name)).toEqual(['first']);
  });

  test.each([
    [{ account: '0077002' }, ['both', 'second']],
    [{ status: 'rejected' }, ['rejected']],
    [{ receivedFrom: '2026-11-25', receivedTo: '2026-11-25' }, ['rejected']],
    [{ receivedFrom: '2026-11-26', receivedTo: '9999-12-31' }, ['second']],
    [{ receivedFrom: '1000-01-01', receivedTo: '2026-11-24' }, ['both', 'first']],
  ])('filtered by %j', async (filter, names) => {
    expect(await namesFor(client.user, filter)).toEqual(names);
  });
});

test('the rows of a file can be asked for at the moment that it loads', async () => {
  const { user, account } = await bank.addClient();
  const id = await submit(user, issueCsv(account, [{ serial: 1 }]));
  let ask;
  const asked = new Promise((resolve) => (ask = resolve)).then(() => listIssueRows(user, id, {}));
  await transaction(async () => {
    await processIssueFile(id);
    await db().$executeRaw`LOCK TABLE issue_rows`;
    ask();
    const waiting = () =>
      db().$executeRaw`SELECT FROM pg_locks WHERE relation = 'issue_rows'::regclass AND NOT granted`;
    await expect.poll(waiting, { timeout: 20_000 }).toBe(1);
  });
  expect((await asked).data).toEqual([]);
  expect((await listIssueRows(user, id, {})).data).toMatchObject([{ serial: '1' }]);
});

test('a file that is rejected at its last row keeps none of the rows before it', async () => {
  const { user, account } = await bank.addClient();
  const rows = Array.from({ length: 5000 }, (_, index) => ({ serial: index + 1 }));

  const file = await upload(user, issueCsv(account, [...rows, { serial: 5001, amount: 'ten' }]));

  expect(file.status).toBe('rejected');
  expect(await db().issueRow.count({ where: { fileId: file.id } })).toBe(0);
});

test.each([
  ['rising', [1, 2, 3], 0],
  ['falling', [30, 29, 28], 0],
  ['around a known check', [9, 11], 0],
  ['that begins with a known check', [10, 11], 1],
  ['that ends with a known check', [9, 10], 1],
  ['that repeats its lowest', [2, 1, 3, 1], 1],
  ['that repeats its highest', [2, 3, 1, 3], 1],
])('a run %s skips only what is there already', async (_name, serials, skippedCount) => {
  const { user, account } = await bank.addClient();
  await upload(user, issueCsv(account, [{ serial: 10, amount: '1.23' }]));

  const file = await upload(
    user,
    issueCsv(
      account,
      serials.map((serial) => ({ serial })),
    ),
  );

  expect(file).toMatchObject({ loadedCount: serials.length - skippedCount, skippedCount });
});
