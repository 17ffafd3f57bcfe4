import { beforeAll, expect, test } from 'vitest';
import { searchAchEntries } from '@/lib/ach/entries/search-entries';
import { checkChains } from '@/lib/audit/check-chains';
import { stopCheck } from '@/lib/checks/change-check';
import { viewCheck } from '@/lib/checks/get-check';
import { getCheckLife } from '@/lib/checks/life/get-check-life';
import { searchChecks } from '@/lib/checks/search-checks';
import { db } from '@/lib/db/client';
import { pool } from '@/lib/db/pool';
import { correctSerial } from '@/lib/exceptions/decisions/correct-serial';
import { decideException } from '@/lib/exceptions/decisions/decide-exception';
import { viewException } from '@/lib/exceptions/get-exception';
import { downloadIssueFile, getIssueFile } from '@/lib/issues/get-issue-file';
import { getPresentmentFile } from '@/lib/presentment/get-presentment-file';
import { downloadItemImage } from '@/lib/presentment/item-images';
import { downloadOutgoingFile, listOutgoingFiles } from '@/lib/returns/list-outgoing-files';
import { listInquiries } from '@/lib/teller/list-inquiries';
import { verifyCheck } from '@/lib/teller/verify-check';
import {
  auditOf,
  exceptionsOf,
  findCheck,
  issueCsv,
  openBank,
  presentmentCsv,
  upload,
} from '@/lib/testing/bank';
import { cashLetter } from '@/lib/testing/cash-letter';
import { useDatabase } from '@/lib/testing/database';
import { nachaFile } from '@/lib/testing/nacha';
import { changeRetention, changeRetentionSchema, getRetention } from './retention-settings';
import { purgeOldFiles, purgeOldImages } from './run-purge';

useDatabase();

const runPurge = () => Promise.all([purgeOldImages(), purgeOldFiles()]);

let bank,
  client,
  user,
  issues,
  letter,
  issueFile,
  settledFile,
  unsettledFile,
  paidCheck,
  returned,
  paid,
  misread;
const serialsFor = async (actor) =>
  (await searchChecks(actor, { sort: 'serial', order: 'asc' })).data.map(({ serial }) => Number(serial));
const countsFor = async (actor) => ({
  exceptions: (await exceptionsOf(actor)).length,
  entries: (await searchAchEntries(actor, {})).data.length,
  inquiries: (await listInquiries(actor, {})).data.length,
});

beforeAll(async () => {
  bank = await openBank('2026-11-27T14:00:00Z');
  client = await bank.addClient();
  const { account } = client;
  user = client.user;
  issues = issueCsv(account, [
    { serial: 1 },
    { serial: 2 },
    { serial: 3, type: 'V' },
    { serial: 4, type: 'S' },
    { serial: 30 },
  ]);
  issueFile = await upload(user, issues);
  letter = await cashLetter(account, [{ serial: 1 }, { serial: 7 }, { serial: 8 }]);
  settledFile = await bank.present(letter);
  unsettledFile = await bank.present(await cashLetter(account, [{ serial: 38 }]));
  await bank.present(nachaFile([{ account, amountCents: 500 }]));
  await verifyCheck(bank.admin, { account, serial: '2', amountCents: 10_000 });
  [returned, paid, misread] = await exceptionsOf(user);
  await decideException(user, paid.id, { decision: 'pay' });
  await correctSerial(user, misread.id, { serial: '30' });
  paidCheck = await findCheck(user, 1);
  await bank.setClock('2026-11-27T19:00:00Z');
});

test("records leave a client's history after their ninetieth day, and stay in the bank's", async () => {
  await bank.setClock('2027-02-24T05:59:00Z');
  expect(await serialsFor(user)).toEqual([1, 2, 3, 4, 8, 30]);
  expect(await countsFor(user)).toEqual({ exceptions: 3, entries: 1, inquiries: 1 });
  await bank.setClock('2027-02-24T06:00:00Z');
  expect(await serialsFor(user)).toEqual([2, 3, 4]);
  await bank.setClock('2027-02-26T06:00:00Z');
  expect(await serialsFor(user)).toEqual([2]);
  expect(await countsFor(user)).toEqual({ exceptions: 0, entries: 0, inquiries: 0 });
  expect(await serialsFor(bank.admin)).toEqual([1, 2, 3, 4, 8, 30]);
  expect(await countsFor(bank.admin)).toEqual({ exceptions: 3, entries: 1, inquiries: 1 });
});

test("a record's page says why it is gone, and a change is refused for its real reason", async () => {
  const left = { code: 'left_history', message: expect.stringContaining('90 days') };
  await expect(viewCheck(user, paidCheck.id)).rejects.toMatchObject(left);
  await expect(getCheckLife(user, paidCheck.id)).rejects.toMatchObject(left);
  await expect(viewException(user, returned.id)).rejects.toMatchObject(left);
  await expect(viewCheck((await bank.addClient()).user, paidCheck.id)).rejects.toMatchObject({
    code: 'not_found',
  });
  await expect(stopCheck(user, paidCheck.id)).rejects.toMatchObject({ code: 'already_paid' });
  await expect(decideException(user, returned.id, { decision: 'pay' })).rejects.toMatchObject({
    code: 'past_cutoff',
  });
});

test('a longer history brings them back', async () => {
  await changeRetention(bank.admin, { historyDays: 365 });
  expect(await serialsFor(user)).toHaveLength(6);
  await changeRetention(bank.admin, { historyDays: 90 });
});

test('purging is off until a bank admin confirms it', async () => {
  await bank.setClock('2027-03-02T15:00:00Z');
  const purging = { purgeImagesAfterDays: 90, purgeFilesAfterDays: 90 };
  await expect(changeRetention(bank.admin, purging)).rejects.toMatchObject({
    fields: { confirmPurge: expect.any(String) },
  });
  await expect(changeRetention(user, { ...purging, confirmPurge: true })).rejects.toMatchObject({
    kind: 'forbidden',
  });
  expect(changeRetentionSchema.safeParse({ purgeFilesAfterDays: 89 }).success).toBe(false);
  expect(await getRetention(bank.admin)).toMatchObject({
    purgeImagesAfterDays: null,
    purgeFilesAfterDays: null,
  });
  await runPurge();
  expect(await db().auditEntry.count({ where: { action: { endsWith: 'purged' } } })).toBe(0);
  await changeRetention(bank.admin, { ...purging, confirmPurge: true });
});

test('workers purge what is old and settled, once, and the rest is left', async () => {
  const recent = await upload(user, issueCsv(client.account, [{ serial: 50 }]));
  await Promise.all([runPurge(), runPurge(), runPurge()]);

  const purged = { kind: 'not_found', code: 'purged' };
  await expect(downloadIssueFile(user, issueFile.id)).rejects.toMatchObject(purged);
  await expect(downloadItemImage(bank.admin, returned.images.itemId, 'front')).rejects.toMatchObject(purged);
  const [outgoing] = (await listOutgoingFiles(bank.admin, {})).data;
  await expect(downloadOutgoingFile(bank.admin, outgoing.id)).rejects.toMatchObject(purged);
  expect(
    await db().storedFileChunk.count({ where: { fileId: { in: [issueFile.id, settledFile.id] } } }),
  ).toBe(0);
  expect(await getIssueFile(user, issueFile.id)).toMatchObject({ purged: true, itemCount: 5 });
  expect((await viewException(bank.admin, paid.id)).images.purged).toBe(true);
  expect((await auditOf(issueFile.id)).filter(({ action }) => action === 'issue_file.purged')).toHaveLength(
    1,
  );
  expect((await auditOf(client.clientId)).at(-1).summary).toBe('Purged the images of 3 checks');

  // The corrected number has not been carried through to the core.
  expect((await viewException(bank.admin, misread.id)).images.purged).toBe(false);
  expect((await getPresentmentFile(bank.admin, unsettledFile.id)).purged).toBe(false);
  expect((await getIssueFile(user, recent.id)).purged).toBe(false);
});

test('afterwards duplicates are still caught, and the chains still verify', async () => {
  expect((await upload(user, issues)).problems).toMatchObject([{ code: 'duplicate_file' }]);
  expect((await bank.present(letter)).problems).toMatchObject([{ code: 'duplicate_file' }]);
  expect((await upload(user, issueCsv(client.account, [{ serial: 1 }]))).problems).toMatchObject([
    { code: 'already_paid' },
  ]);
  await bank.present(
    presentmentCsv(
      client.account,
      [1, 3].map((serial) => ({ serial, date: '2027-03-01' })),
    ),
  );
  expect((await exceptionsOf(user)).map(({ reasons }) => reasons)).toEqual([['duplicate_paid'], ['void']]);
  expect((await checkChains()).ok).toBe(true);
});

test('an undecided item keeps its image and file however old, and outstanding checks last seven years', async () => {
  const waiting = await bank.present(await cashLetter(client.account, [{ serial: 9 }], '2027-03-01'));
  await bank.setClockWithoutJobs('2033-11-20T15:00:00Z');
  await runPurge();
  expect((await getPresentmentFile(bank.admin, waiting.id)).purged).toBe(false);
  expect((await exceptionsOf(user, { serial: '9' }))[0].images.purged).toBe(false);
  expect(await findCheck(user, 2)).toMatchObject({ status: 'issued' });
  await bank.setClockWithoutJobs('2033-11-21T15:00:00Z');
  expect(await findCheck(user, 2)).toBeUndefined();
});

test("a sandbox's clock has purged what is due by the time that it answers", async () => {
  const file = await upload(user, issueCsv(client.account, [{ serial: 60 }]));

  await bank.setClock('2034-02-20T15:00:00Z');

  expect((await getIssueFile(user, file.id)).purged).toBe(true);
});

test('a file and an image that cannot be purged are named, and hold up no others', async () => {
  const { user, account } = await bank.addClient();
  const faulty = await upload(
    user,
    issueCsv(
      account,
      [1, 2].map((serial) => ({ serial, date: '2034-02-17' })),
    ),
  );
  const sound = await bank.present(await cashLetter(account, [{ serial: 1 }, { serial: 2 }], '2034-02-17'));
  const items = await db().paidItem.findMany({ where: { fileId: sound.id }, orderBy: { id: 'asc' } });
  await pool().query(`
    ALTER TABLE stored_files ADD CONSTRAINT unlucky CHECK (purged_at IS NULL OR id <> '${faulty.id}');
    ALTER TABLE item_images ADD CONSTRAINT unlucky CHECK (purged_at IS NULL OR item_id <> ${items[0].id})`);
  await bank.setClockWithoutJobs('2034-09-01T15:00:00Z');

  await expect(purgeOldImages()).rejects.toThrow(`The work failed for ${items[0].id}`);
  await expect(purgeOldFiles()).rejects.toThrow(`The work failed for ${faulty.id}`);

  expect((await getPresentmentFile(bank.admin, sound.id)).purged).toBe(true);
  const kept = await db().itemImage.findMany({
    where: { item: { fileId: sound.id }, purgedAt: null },
    distinct: 'itemId',
  });
  expect(kept).toMatchObject([{ itemId: items[0].id }]);
});
