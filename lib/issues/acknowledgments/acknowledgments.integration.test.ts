import { beforeAll, expect, test } from 'vitest';
import { pendingApprovalOf } from '@/lib/approvals/get-approval';
import { approveRequest, rejectRequest } from '@/lib/approvals/review-approval';
import { updateClient } from '@/lib/clients/update-client';
import { db, transaction } from '@/lib/db/client';
import { createDraft } from '@/lib/drafts/create-draft';
import { getDraft } from '@/lib/drafts/get-draft';
import { runTrial } from '@/lib/drafts/run-trial';
import { startTrial } from '@/lib/drafts/start-trial';
import { discardAbandonedFiles } from '@/lib/files/discard-files';
import { storeFile } from '@/lib/files/store-file';
import { purgeFiles } from '@/lib/retention/purge-files';
import { exceptionsOf, findCheck, openBank, presentmentCsv, upload } from '@/lib/testing/bank';
import { useDatabase } from '@/lib/testing/database';
import { bytesOf } from '@/lib/testing/downloads';
import { interchange828, parseX12 } from '@/lib/testing/x12';
import { backOutIssueFile, processBackOut } from '../back-out/back-out-issue-file';
import { getIssueFile } from '../get-issue-file';
import { abandonIssueFile, processIssueFile } from '../loading/process-issue-file';
import { submitIssueFile } from '../submit-issue-file';
import { downloadAcknowledgment } from './download-acknowledgment';

useDatabase();

const AS_EDI = { name: 'run.edi', layout: 'x12-828' };

let bank;
beforeAll(async () => {
  bank = await openBank('2026-11-26T11:00:00Z');
});

async function openClient(...settings) {
  const client = await bank.addClient(...settings);
  const { user, account } = client;
  const write = (number, ...sets) =>
    interchange828(
      sets.map((checks) => ({ account, checks })),
      { number },
    );
  const answerTo = async ({ id }, kind) =>
    parseX12(await bytesOf(await downloadAcknowledgment(user, id, kind)))[0];
  return {
    ...client,
    write,
    answerTo,
    send: (...terms) => upload(user, write(...terms), AS_EDI),
    /** Each 824, without its BGN and its messages. */
    resultOf: async (file) =>
      (await answerTo(file, 'application')).sets.map((set) =>
        set.flatMap((text) => /^(OTI\*\w+\*\w+\*\w+|TED\*\d+|AMT.*|QTY.*)/.exec(text)?.[0] ?? []),
      ),
  };
}

test('an 828 adds, voids and deletes, and its 824 names each check that was skipped', async () => {
  const { user, send, answerTo, resultOf } = await openClient();
  const first = await send(1, [{ serial: 1 }, { serial: 2 }, { serial: 3 }]);
  expect(first).toMatchObject({
    status: 'processed',
    acknowledgments: [{ name: 'run.997.edi' }, { name: 'run.824.edi' }],
  });
  expect(await resultOf(first)).toEqual([['OTI*TA*TN*RUN1', 'AMT*TT*300.00', 'QTY*42*3']]);

  const second = await send(
    2,
    [{ serial: 1 }, { serial: 2, action: '73' }],
    [
      { serial: 3, action: '3' },
      { serial: 3, amount: '7.5' },
    ],
    [{ serial: 9, action: '3' }],
  );
  expect(await resultOf(second)).toEqual([
    ['OTI*TP*TN*RUN1', 'OTI*IR*CK*1', 'TED*006'],
    ['OTI*TA*TN*RUN2', 'AMT*TT*107.50', 'QTY*42*2'],
    ['OTI*TR*TN*RUN3', 'OTI*IR*CK*9', 'TED*011'],
  ]);
  expect([await findCheck(user, 2), await findCheck(user, 3)]).toMatchObject([
    { status: 'void' },
    { status: 'issued', amountCents: 750 },
  ]);

  const numbers = new Set();
  for (const file of [first, second]) {
    for (const kind of ['functional', 'application']) numbers.add((await answerTo(file, kind)).isa[12]);
  }
  expect(numbers.size).toBe(4);
});

test('a late issue in an 828 resolves its exception', async () => {
  const { user, account, send } = await openClient();
  await bank.present(presentmentCsv(account, [{ serial: 5 }]));
  await send(1, [{ serial: 5 }]);
  expect(await exceptionsOf(user)).toMatchObject([{ state: 'resolved' }]);
});

test("another client's account rejects every set, though the syntax is accepted", async () => {
  const [{ user, account, answerTo, resultOf }, other] = [await openClient(), await openClient()];
  const checks = [{ serial: 1 }];
  const file = await upload(
    user,
    interchange828([
      { account, checks },
      { account: other.account, checks },
    ]),
    AS_EDI,
  );
  expect((await answerTo(file, 'functional')).sets[0].at(-1)).toBe('AK9*A*2*2*2');
  expect(await resultOf(file)).toEqual([
    ['OTI*TR*TN*RUN1', 'TED*024'],
    ['OTI*TR*TN*RUN2', 'TED*847'],
  ]);
  expect(await findCheck(user, 1)).toBeUndefined();
  await expect(other.answerTo(file, 'functional')).rejects.toMatchObject({ code: 'not_found' });
});

test('an interchange is taken once from a client, unless it was rejected or backed out', async () => {
  const { user, send, resultOf } = await openClient();
  expect(await send(7, [{ serial: 1, amount: '0' }])).toMatchObject({ status: 'rejected' });
  const accepted = await send(7, [{ serial: 1 }]);
  const [sameBytes, repeat] = [await send(7, [{ serial: 1 }]), await send(7, [{ serial: 2 }])];
  expect(repeat.problems).toMatchObject([
    { code: 'duplicate_interchange', field: 'ISA13', value: '000000007' },
  ]);
  for (const file of [sameBytes, repeat])
    expect(await resultOf(file)).toEqual([['OTI*TR*TN*RUN1', 'TED*815']]);
  expect(await (await openClient()).send(7, [{ serial: 2 }])).toMatchObject({ status: 'processed' });

  const claim = await db().interchangeClaim.findFirst({ where: { fileId: accepted.id } });
  await expect(db().interchangeClaim.create({ data: { ...claim, fileId: repeat.id } })).rejects.toThrow(
    /unique/i,
  );

  await backOutIssueFile(user, accepted.id);
  await processBackOut(accepted.id);
  expect(await send(7, [{ serial: 2 }])).toMatchObject({ status: 'processed' });
});

test('a new interchange that comes with a repeated one is not called a repeat', async () => {
  const { user, write, send } = await openClient();
  await send(2, [{ serial: 2 }]);
  const file = await upload(user, [1, 2, 3].map((serial) => write(serial, [{ serial }])).join(''), AS_EDI);
  const answers = parseX12(await bytesOf(await downloadAcknowledgment(user, file.id, 'application')));
  expect(answers.map(({ sets }) => sets[0].join().match(/TED\*\d+/g))).toEqual([
    ['TED*024'],
    ['TED*815'],
    ['TED*024'],
  ]);
});

test('a file that waits has its 997 and holds its number, and its 824 follows the review', async () => {
  const { clientId, send, answerTo, resultOf } = await openClient();
  const checker = await bank.addUser({ role: 'client_admin', clientId });
  await updateClient(bank.admin, clientId, { approvalKinds: ['upload'] });
  const requestFor = async ({ id }) => (await pendingApprovalOf(checker, id)).id;

  const refused = await send(1, [{ serial: 1 }]);
  expect(refused.acknowledgments).toMatchObject([{ transactionSet: '997' }]);
  await expect(resultOf(refused)).rejects.toThrow('no 824 yet');
  expect(await send(1, [{ serial: 2 }])).toMatchObject({ problems: [{ code: 'duplicate_interchange' }] });
  await rejectRequest(checker, await requestFor(refused), { reason: 'Wrong*run~IEA*1>é' });
  expect((await answerTo(refused, 'application')).sets[0].slice(1)).toEqual([
    'OTI*TR*TN*RUN1*****7*0001*828',
    `TED*024*${checker.name} rejected this file: "Wrong run IEA 1 e"`,
  ]);

  const approved = await send(1, [{ serial: 1 }]);
  const syntax = await answerTo(approved, 'functional');
  await approveRequest(checker, await requestFor(approved));
  await processIssueFile(approved.id);
  expect(await resultOf(approved)).toEqual([['OTI*TA*TN*RUN1', 'AMT*TT*100.00', 'QTY*42*1']]);
  expect(await answerTo(approved, 'functional')).toEqual(syntax);

  const givenUp = await send(2, [{ serial: 2 }]);
  await approveRequest(checker, await requestFor(givenUp));
  await abandonIssueFile(givenUp.id);
  expect(await resultOf(givenUp)).toEqual([['OTI*TR*TN*RUN1', 'TED*024']]);
  expect(await send(2, [{ serial: 2 }])).toMatchObject({ status: 'awaiting_approval' });
});

test('a file that is given up unread still gets both answers', async () => {
  const { user, write, resultOf } = await openClient();
  const file = await submitIssueFile(user, AS_EDI, await storeFile([Buffer.from(write(1, [{ serial: 1 }]))]));
  await abandonIssueFile(file.id);
  expect((await getIssueFile(user, file.id)).acknowledgments).toHaveLength(2);
  expect(await resultOf(file)).toEqual([['OTI*TR*TN*RUN1', 'TED*024']]);
});

test('a draft is known by its ISA, and its trial leaves no answer and no claim', async () => {
  const { user, write, send } = await openClient();
  const draft = await createDraft(user, AS_EDI, await storeFile([Buffer.from(write(1, [{ serial: 1 }]))]));
  const storedCount = await db().storedFile.count();
  await startTrial(user, draft.id, { layout: draft.layout });
  await runTrial(draft.id);
  expect((await getDraft(user, draft.id)).trial.file).toMatchObject({
    status: 'processed',
    acknowledgments: [],
  });
  expect(await db().storedFile.count()).toBe(storedCount);
  expect(await send(1, [{ serial: 1 }])).toMatchObject({ status: 'processed' });
});

test('a file in the wrong layout is pointed to the right one, and is not answered', async () => {
  const { user, account, write } = await openClient();
  const table = `account,check_number,amount,issue_date\n${account},1,5.00,2026-11-20\n`;
  expect([await upload(user, write(1, [{ serial: 1 }])), await upload(user, table, AS_EDI)]).toMatchObject([
    { betterMapping: { layout: 'x12-828' }, acknowledgments: [] },
    { betterMapping: { layout: 'standard-csv' }, acknowledgments: [] },
  ]);
});

test('the answers outlast the clearing of unused files, and are purged with their file', async () => {
  const { user, send, resultOf } = await openClient();
  const file = await send(1, [{ serial: 1 }]);
  await db().storedFile.updateMany({ data: { startedAt: new Date(0) } });
  await discardAbandonedFiles();
  const { audit } = await downloadAcknowledgment(user, file.id, 'functional');
  expect(audit).toMatchObject({ action: 'issue_file.downloaded', subjectId: file.id });

  await db().issueFile.update({ where: { id: file.id }, data: { receivedAt: new Date(0) } });
  await transaction(() => purgeFiles([file.id], new Date(1), new Date()));
  await expect(resultOf(file)).rejects.toMatchObject({ code: 'purged' });
  expect(await db().storedFileChunk.count({ where: { file: { acknowledgment: { fileId: file.id } } } })).toBe(
    0,
  );
});
