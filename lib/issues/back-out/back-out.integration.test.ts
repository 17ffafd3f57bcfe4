import { beforeAll, expect, test } from 'vitest';
import { editCheck } from '@/lib/checks/edit-check';
import { getCheckLife } from '@/lib/checks/life/get-check-life';
import { searchChecks } from '@/lib/checks/search-checks';
import {
  addMappingOfEveryType,
  auditOf,
  exceptionsOf,
  findCheck,
  issueCsv,
  openBank,
  presentmentCsv,
  upload,
} from '@/lib/testing/bank';
import { useDatabase } from '@/lib/testing/database';
import { getIssueFile } from '../get-issue-file';
import { abandonBackOut, backOutIssueFile, processBackOut } from './back-out-issue-file';
import { listKeptChecks } from './list-kept-checks';
import { previewBackOut } from './preview-back-out';

useDatabase();

let bank;
beforeAll(async () => {
  bank = await openBank('2026-11-26T11:00:00Z');
});

async function openRegister(...settings) {
  const client = await bank.addClient(...settings);
  const mappingId = await addMappingOfEveryType(client.clientId);
  return {
    ...client,
    send: (...rows) => {
      const typed = rows.map(([serial, type = 'issue', more]) => ({ serial, type, ...more }));
      return upload(client.user, issueCsv(client.account, typed), { mappingId });
    },
    checks: async () => (await searchChecks(client.user, {})).data,
    async backOut({ id }, actor = client.user) {
      await backOutIssueFile(actor, id);
      await processBackOut(id);
      return getIssueFile(actor, id);
    },
  };
}

test('undoes every kind of row, as its preview said, and the same bytes can be sent again', async () => {
  const { user, send, checks, backOut } = await openRegister();
  await send([1], [2], [3], [4], [4, 'void'], [5], [6]);
  const before = await checks();
  const rows = [
    [1, 'void'],
    [2, 'stop'],
    [3, 'delete_issue'],
    [4, 'delete_void'],
    [5, 'delete_issue'],
    [5, 'issue', { amount: '7.00' }],
    [6],
    [10],
    [11, 'void'],
    [12, 'cleared'],
    [13],
    [13, 'void'],
  ];
  const file = await send(...rows);
  const loaded = await checks();

  expect(await previewBackOut(user, file.id)).toMatchObject({
    removed: { count: 4, totalCents: 40_000 },
    reinstated: { count: 4, totalCents: 40_000 },
    voidAgain: { count: 1 },
    kept: { count: 0 },
  });
  expect(await checks()).toEqual(loaded);

  expect(await backOut(file)).toMatchObject({
    status: 'backed_out',
    backOut: { undoneCount: 9, keptCount: 0 },
  });
  expect(await checks()).toEqual(before);
  expect((await auditOf(file.id)).at(-1)).toMatchObject({
    action: 'issue_file.backed_out',
    actorId: user.id,
  });

  const again = await send(...rows);
  expect([again.loadedCount, await checks()]).toEqual([file.loadedCount, loaded]);
  await backOut(again);
  expect(await checks()).toEqual(before);
});

test('leaves and lists the checks that were presented or changed since', async () => {
  const { user, account, send, backOut } = await openRegister();
  const file = await send([1], [2], [3], [4], [5]);
  await bank.present(presentmentCsv(account, [{ serial: 1 }, { serial: 2, amount: '9.00' }]));
  await editCheck(user, (await findCheck(user, 3)).id, { amountCents: 500 });
  await send([4, 'void']);
  const removed = await findCheck(user, 5);

  const { keptChecks } = await previewBackOut(user, file.id);
  expect(Object.fromEntries(keptChecks.map(({ serial, reason }) => [serial, reason]))).toEqual({
    1: 'presented',
    2: 'presented',
    3: 'changed',
    4: 'changed',
  });
  expect((await backOut(file)).backOut).toMatchObject({ undoneCount: 1, keptCount: 4 });
  expect((await listKeptChecks(user, file.id, {})).data).toEqual(keptChecks);
  expect((await getCheckLife(user, removed.id)).events).toMatchObject([
    { title: 'Issued', detail: expect.stringContaining('Acme Supply') },
    { title: 'Backed out', by: user.name, file: { id: file.id } },
  ]);
});

test('files can be backed out in turn, the latest first', async () => {
  const { send, checks, backOut } = await openRegister();
  const [first, second] = [await send([1]), await send([1, 'void'])];
  await backOut(second);
  await backOut(first);
  expect(await checks()).toEqual([]);
});

test('a check that a later file added afresh is not taken for the earlier one', async () => {
  const { send, checks, backOut } = await openRegister();
  const first = await send([1]);
  await send([1, 'delete_issue'], [1]);
  expect((await backOut(first)).backOut.keptCount).toBe(1);
  expect(await checks()).toMatchObject([{ status: 'issued' }]);
});

test('races a presentment: the check is paid and kept, or removed and an exception', async () => {
  const { user, account, send, backOut } = await openRegister();
  const file = await send([1]);
  const [{ backOut: result }] = await Promise.all([
    backOut(file),
    bank.present(presentmentCsv(account, [{ serial: 1 }])),
  ]);
  const reasons = (await exceptionsOf(user)).flatMap((exception) => exception.reasons);
  expect([(await findCheck(user, 1)).status, reasons]).toEqual(
    result.keptCount === 1 ? ['paid', []] : ['exception', ['paid_not_issued']],
  );
});

test('asked for twice, and run twice, it is done once', async () => {
  const { user, send } = await openRegister();
  const { id } = await send([1]);
  const asked = await Promise.allSettled([backOutIssueFile(user, id), backOutIssueFile(user, id)]);
  await Promise.all([processBackOut(id), processBackOut(id)]);
  expect(asked.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected']);
  expect((await auditOf(id)).filter(({ action }) => action === 'issue_file.backed_out')).toHaveLength(1);
  await expect(backOutIssueFile(user, id)).rejects.toMatchObject({ code: 'already_backed_out' });
});

test('one that was given up changes nothing, and can be asked for again', async () => {
  const { user, send, backOut } = await openRegister();
  const file = await send([1]);
  await backOutIssueFile(user, file.id);
  await abandonBackOut(file.id);
  expect(await getIssueFile(user, file.id)).toMatchObject({
    status: 'processed',
    backOut: { state: 'failed' },
  });
  expect((await backOut(file)).status).toBe('backed_out');
});

test('takes a loaded file, and the right to upload to each of its accounts', async () => {
  const { clientId, user, accounts, send, backOut } = await openRegister({}, {});
  const file = await send([1], [2, 'issue', { account: accounts[1] }]);
  const entitlements = [{ permissions: ['view'] }, { account: accounts[0], permissions: ['upload'] }];
  const refusals = [
    [await bank.addUser({ role: 'client_user', clientId, entitlements }), file, 'forbidden'],
    [await bank.addUser({ role: 'auditor' }), file, 'forbidden'],
    [(await bank.addClient()).user, file, 'not_found'],
    [user, await send(['x']), 'not_loaded'],
  ];
  for (const [actor, { id }, code] of refusals)
    await expect(backOutIssueFile(actor, id)).rejects.toMatchObject({ code });
  expect((await backOut(file, await bank.addUser({ role: 'bank_operator' }))).status).toBe('backed_out');
});
