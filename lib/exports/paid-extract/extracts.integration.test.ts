import { beforeAll, expect, test } from 'vitest';
import { findAccount } from '@/lib/clients/find-account';
import { LIMITS } from '@/lib/core/limits';
import { db } from '@/lib/db/client';
import { getDownload, readDownload } from '@/lib/downloads/get-download';
import { listDownloads } from '@/lib/downloads/list-downloads';
import { makeDownload } from '@/lib/downloads/make-download';
import { discardAbandonedFiles } from '@/lib/files/discard-files';
import { extractDefinitionSchema } from '@/lib/formats/extract/definition';
import { listAlerts } from '@/lib/notifications/list-alerts';
import { backOutPresentmentFile } from '@/lib/presentment/back-out-presentment-file';
import { createSchedule } from '@/lib/schedules/create-schedule';
import { auditOf, issueCsv, openBank, presentmentCsv, upload } from '@/lib/testing/bank';
import { useDatabase } from '@/lib/testing/database';
import { bytesOf, linesOfDownload } from '@/lib/testing/downloads';
import { runExport } from '../run-export';
import { deleteExtractLayout } from './delete-layout';
import { countBackedOutItems, listBackedOutItems } from './list-backed-out';
import { orderExtract, tallyExtract } from './order-extract';
import { createExtractLayout, updateExtractLayout } from './save-layout';

useDatabase();

let bank;
beforeAll(async () => {
  bank = await openBank('2026-11-25T15:00:00Z');
});

/** Without the service, a check is paid with no issue. */
const UNSCREENED = { checkService: 'off' };
const pay = (account, serials) =>
  bank.present(
    presentmentCsv(
      account,
      serials.map((serial) => ({ serial })),
    ),
  );
const serials = (count) => Array.from({ length: count }, (_, index) => index + 1);
const serialsOnly = (width) =>
  extractDefinitionSchema.parse({
    fileType: 'fixed',
    columns: [{ field: 'serial', width, padding: 'zeros' }],
  });

test('an item is new once to each layout, and a plain download marks nothing', async () => {
  const { user, account } = await bank.addClient();
  await upload(user, issueCsv(account, [{ serial: 1, payee: '=1+1' }, { serial: 2 }]));
  await bank.present(presentmentCsv(account, [{ serial: 1, reference: 55 }, { serial: 9 }]));
  const { id: layoutId } = await createExtractLayout(user, { name: 'Ledger', definition: serialsOnly(3) });

  const plain = await bytesOf(await runExport(user, 'paid-items', { from: '2026-11-25' }));
  expect((await bytesOf(await runExport(user, 'paid-items', { layoutId }))).toString()).toBe('001\r\n');
  const first = await orderExtract(user, { onlyNew: true });
  expect(first).toMatchObject({ state: 'ready', itemCount: 1, totalCents: 10000 });
  expect((await linesOfDownload(user, first))[1]).toBe(
    `${account},1,100.00,2026-11-25,2026-11-20,"'=1+1",55`,
  );

  await pay(account, [2]);
  expect(await orderExtract(user, { onlyNew: true })).toMatchObject({ itemCount: 1 });
  expect(await orderExtract(user, { onlyNew: true })).toMatchObject({ itemCount: 0 });
  expect(await orderExtract(user, { onlyNew: false })).toMatchObject({ itemCount: 2 });
  expect(await linesOfDownload(user, await orderExtract(user, { layoutId, onlyNew: true }))).toEqual([
    '001',
    '002',
  ]);
  expect(await bytesOf(await readDownload(user, first.id))).toEqual(plain);
  expect(await auditOf(first.id)).toMatchObject([{ action: 'download.made', actorId: user.id }]);
});

test('extracts that race share the items out, each once', async () => {
  const { user, account } = await bank.addClient(UNSCREENED);
  await pay(account, serials(40));

  const extracts = await Promise.all(serials(6).map(() => orderExtract(user, { onlyNew: true })));
  expect(extracts.map(({ itemCount }) => itemCount).sort()).toEqual([0, 0, 0, 0, 0, 40]);
});

test('a value too wide refuses the extract, and leaves no marks and no file', async () => {
  const { user, account } = await bank.addClient(UNSCREENED);
  await pay(account, [7, 1234]);
  const { id: layoutId } = await createExtractLayout(user, { name: 'Narrow', definition: serialsOnly(3) });

  await expect(orderExtract(user, { layoutId, onlyNew: true })).rejects.toThrow(/^Check 1234 /);
  await expect(runExport(user, 'paid-items', { layoutId })).rejects.toThrow(/^Check 1234 /);
  expect((await listDownloads(user, {})).data).toEqual([]);

  await updateExtractLayout(user, layoutId, { name: 'Wide', definition: serialsOnly(4) });
  expect(await linesOfDownload(user, await orderExtract(user, { layoutId, onlyNew: true }))).toEqual([
    '0007',
    '1234',
  ]);
});

test('a large extract is a job, whose failure in a later batch takes back the marks of the first', async () => {
  const { user, account } = await bank.addClient(UNSCREENED);
  await pay(account, [...serials(LIMITS.extractItemsAtOnce), 10_000]);
  const { id: layoutId } = await createExtractLayout(user, { name: 'Narrow', definition: serialsOnly(4) });
  const order = { layoutId, onlyNew: true };

  const failing = await orderExtract(user, order);
  await expect(readDownload(user, failing.id)).rejects.toMatchObject({ code: 'not_ready' });
  await makeDownload(failing.id);
  expect(await getDownload(user, failing.id)).toMatchObject({
    state: 'failed',
    reason: expect.stringMatching(/^Check 10000 /),
  });
  expect((await tallyExtract(user, order)).count).toBe(5001);

  await updateExtractLayout(user, layoutId, { name: 'Wide', definition: serialsOnly(5) });
  const large = await orderExtract(user, order);
  await Promise.all([makeDownload(large.id), makeDownload(large.id)]);
  expect(await linesOfDownload(user, large)).toHaveLength(5001);
  expect((await listAlerts(user, {})).data.map(({ kind }) => kind)).toEqual([
    'download_ready',
    'download_failed',
  ]);
});

test('an item that is backed out after it was extracted is pointed out', async () => {
  const { user, account } = await bank.addClient();
  await upload(user, issueCsv(account, [{ serial: 1 }, { serial: 2 }, { serial: 3 }]));
  const extracted = await pay(account, [1, 3]);
  const extract = await orderExtract(user, { onlyNew: true });
  const unextracted = await pay(account, [2]);
  for (const { id } of [extracted, unextracted]) await backOutPresentmentFile(bank.admin, id);

  const first = await listBackedOutItems(user, { limit: 1 });
  const second = await listBackedOutItems(user, { limit: 1, cursor: first.nextCursor });
  expect([first, second]).toMatchObject([
    { data: [{ serial: '3' }], previousCursor: null },
    { data: [{ serial: '1', downloadIds: [extract.id] }], nextCursor: null },
  ]);
  expect(await listBackedOutItems(user, { limit: 1, cursor: second.previousCursor })).toEqual(first);
  expect((await countBackedOutItems(user, {})).count).toBe(2);
  expect((await tallyExtract(user, { onlyNew: false })).count).toBe(0);
});

test('a file is seen only by those who may run reports on every account in it', async () => {
  const { user, clientId, accounts } = await bank.addClient({}, {});
  const accountId = (await findAccount(user, accounts[0])).id;
  const clerk = await bank.addUser({
    role: 'client_user',
    clientId,
    entitlements: [{ account: accounts[0], permissions: ['view', 'run_reports'] }],
  });
  const [whole, part] = [
    await orderExtract(user, { onlyNew: false }),
    await orderExtract(user, { accountId, onlyNew: false }),
  ];

  expect((await listDownloads(clerk, {})).data.map(({ id }) => id)).toEqual([part.id]);
  await expect(readDownload(clerk, whole.id)).rejects.toMatchObject({ kind: 'not_found' });
  await expect(readDownload((await bank.addClient()).user, part.id)).rejects.toMatchObject({
    kind: 'not_found',
  });
});

test("a layout's name is its own, and one that a schedule uses is kept", async () => {
  const { user } = await bank.addClient();
  const { id: layoutId } = await createExtractLayout(user, { name: 'Ledger', definition: serialsOnly(9) });
  await createSchedule(user, {
    frequency: 'monthly',
    subject: { kind: 'export', id: 'paid-items', filters: { layoutId } },
  });

  await expect(createExtractLayout(user, { name: 'LEDGER', definition: serialsOnly(9) })).rejects.toThrow(
    /already a layout/,
  );
  await expect(deleteExtractLayout(user, layoutId)).rejects.toMatchObject({ code: 'in_use' });
  await expect(
    orderExtract((await bank.addClient()).user, { layoutId, onlyNew: true }),
  ).rejects.toMatchObject({ kind: 'not_found' });
});

test('a file outlasts the clearing of abandoned uploads, and goes when its time is up, leaving its marks', async () => {
  const { user, account } = await bank.addClient(UNSCREENED);
  await pay(account, [1]);
  const extract = await orderExtract(user, { onlyNew: true });
  await db().storedFile.updateMany({ data: { startedAt: new Date(0) } });
  await discardAbandonedFiles();

  await bank.setClock(Date.parse(extract.keptUntil) - 1);
  expect(await linesOfDownload(user, extract)).toHaveLength(2);
  await bank.setClock(extract.keptUntil);
  await expect(readDownload(user, extract.id)).rejects.toMatchObject({ code: 'expired' });
  expect(await db().storedFile.count({ where: { sha256: extract.sha256 } })).toBe(0);
  expect((await tallyExtract(user, { onlyNew: true })).count).toBe(0);
});
