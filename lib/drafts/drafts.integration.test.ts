import { text } from 'node:stream/consumers';
import { beforeAll, expect, test } from 'vitest';
import { LIMITS } from '@/lib/core/limits';
import { db } from '@/lib/db/client';
import { storeFile } from '@/lib/files/store-file';
import { getIssueFile } from '@/lib/issues/get-issue-file';
import { processIssueFile } from '@/lib/issues/loading/process-issue-file';
import { exceptionsOf, issueCsv, openBank, presentmentCsv, upload } from '@/lib/testing/bank';
import { useDatabase } from '@/lib/testing/database';
import { createDraft } from './create-draft';
import { downloadTrialProblems, getDraft } from './get-draft';
import { previewMapping } from './preview-mapping';
import { runTrial } from './run-trial';
import { startTrial } from './start-trial';
import { submitDraft } from './submit-draft';

useDatabase();

const STANDARD = { layout: 'standard-csv' };

let bank;
beforeAll(async () => {
  bank = await openBank('2026-11-26T11:00:00Z');
});

const draftOf = async (user, content) =>
  (await createDraft(user, { name: 'run.csv' }, await storeFile([Buffer.from(content)]))).id;

async function trialOf(user, id, submission = STANDARD) {
  await startTrial(user, id, submission);
  await runTrial(id);
  return (await getDraft(user, id)).trial;
}

const rowCounts = () =>
  Promise.all(
    [db().issuedCheck, db().issueFile, db().issueRow, db().auditEntry, db().decision].map((table) =>
      table.count(),
    ),
  );

test('a trial changes nothing, and gives the very result that submitting does', async () => {
  const { user, account } = await bank.addClient();
  await upload(user, issueCsv(account, [{ serial: 1 }]));
  await bank.present(presentmentCsv(account, [{ serial: 2 }]));
  const id = await draftOf(user, issueCsv(account, [{ serial: 1 }, { serial: 2 }, { serial: 3 }]));

  const before = await rowCounts();
  const { file, rows } = await trialOf(user, id);
  expect(file).toMatchObject({ status: 'processed_with_exceptions', loadedCount: 2, skippedCount: 1 });
  expect(rows.map(({ skipReason }) => skipReason)).toEqual(['duplicate', null, null]);
  expect(await rowCounts()).toEqual(before);
  expect(await exceptionsOf(user)).toMatchObject([{ state: 'open' }]);

  await submitDraft(user, id, STANDARD);
  await processIssueFile(id);
  expect(await getIssueFile(user, id)).toEqual(file);
  await expect(submitDraft(user, id, STANDARD)).rejects.toMatchObject({ code: 'not_found' });
});

test('only the latest trial leaves a result', async () => {
  const { user, account } = await bank.addClient();
  const id = await draftOf(user, issueCsv(account, [{ serial: 1 }]));
  expect((await trialOf(user, id)).file.status).toBe('processed');
  expect(await startTrial(user, id, { ...STANDARD, expectedCount: 2 })).toMatchObject({
    status: 'trying',
    trial: null,
  });
  await runTrial(id);
  expect((await getDraft(user, id)).trial.file.status).toBe('rejected');
});

test("a draft is its sender's alone", async () => {
  const { user, clientId } = await bank.addClient();
  const id = await draftOf(user, 'anything');
  for (const other of [await bank.addUser({ role: 'client_admin', clientId }), bank.admin]) {
    await expect(getDraft(other, id)).rejects.toMatchObject({ code: 'not_found' });
    await expect(submitDraft(other, id, { ...STANDARD, clientId })).rejects.toMatchObject({
      code: 'not_found',
    });
  }
});

test("a trial's problems download as CSV, in which a formula stays text", async () => {
  const { user, account } = await bank.addClient();
  const id = await draftOf(user, issueCsv(account, [{ serial: 1, amount: '=SUM(A1)' }]));
  await trialOf(user, id);
  const { name, bytes } = await downloadTrialProblems(user, id);
  expect(name).toBe('run-problems.csv');
  expect((await text(bytes)).split('\r\n')[1]).toMatch(/^error,2,amount,"'=SUM\(A1\)",/);
});

test('a preview shows raw rows for an unfinished mapping, and then each value beside its text', async () => {
  const { user } = await bank.addClient();
  const id = await draftOf(user, '7;1250;031126\n8;oops;041126\n');
  const definition = {
    fileType: 'delimited',
    delimiter: ';',
    amountFormat: 'implied',
    dateOrder: 'dmy',
    fields: { serial: { column: 1 } },
  };
  expect(await previewMapping(user, id, { definition })).toMatchObject({
    errors: { 'fields.amount': expect.any(String) },
    rows: [{ line: 1, cells: ['7', '1250', '031126'] }, { line: 2 }],
    reading: null,
  });

  const fields = { ...definition.fields, amount: { column: 2 }, issueDate: { column: 3 } };
  expect((await previewMapping(user, id, { definition: { ...definition, fields } })).reading).toMatchObject({
    count: 1,
    totalCents: 1250,
    errorCount: 1,
    rows: [
      {
        fields: {
          amount: { raw: '1250', parsed: '$12.50' },
          issueDate: { parsed: 'Nov 3, 2026' },
          type: { parsed: 'Issue' },
        },
      },
      { fields: { amount: { raw: 'oops', parsed: null, error: expect.any(String) } } },
    ],
  });
});

test('a sample has a size limit', async () => {
  const { user } = await bank.addClient();
  const id = await draftOf(user, 'x'.repeat(LIMITS.sampleBytes + 1));
  await expect(previewMapping(user, id, { definition: {} })).rejects.toMatchObject({ code: 'too_large' });
});
