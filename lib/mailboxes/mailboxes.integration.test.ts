import ssh2 from 'ssh2';
import { beforeAll, expect, test } from 'vitest';
import { actorForApiKey } from '@/lib/access/identify';
import { listApprovals } from '@/lib/approvals/list-approvals';
import { approveRequest } from '@/lib/approvals/review-approval';
import { updateClient } from '@/lib/clients/update-client';
import { db } from '@/lib/db/client';
import { expireDownloads } from '@/lib/downloads/expire-downloads';
import { readDownload } from '@/lib/downloads/get-download';
import { makeDownload } from '@/lib/downloads/make-download';
import { discardAbandonedFiles } from '@/lib/files/discard-files';
import { STANDARD_LAYOUT } from '@/lib/formats/issue-file/layouts';
import { mappingSchema } from '@/lib/formats/issue-file/mapping';
import { listIssueFiles } from '@/lib/issues/list-issue-files';
import { assignMapping } from '@/lib/mappings/assign-mapping';
import { createMapping } from '@/lib/mappings/create-mapping';
import { deleteMapping } from '@/lib/mappings/delete-mapping';
import { listPresentmentFiles } from '@/lib/presentment/list-presentment-files';
import { downloadOutgoingFile, listOutgoingFiles } from '@/lib/returns/list-outgoing-files';
import { createSchedule } from '@/lib/schedules/create-schedule';
import { runScheduleNow } from '@/lib/schedules/run-schedule-now';
import { findCheck, issueCsv, openBank, presentmentCsv, upload } from '@/lib/testing/bank';
import { useDatabase } from '@/lib/testing/database';
import { bytesOf } from '@/lib/testing/downloads';
import { addProgram, addSftpClient, connect, processDrops, useSftpServer } from '@/lib/testing/sftp';
import { interchange828, parseX12 } from '@/lib/testing/x12';
import { disableUser } from '@/lib/users/disable-user';
import { createFolder, deleteFolder } from './folders/change-folders';
import { addSshKey } from './keys/add-ssh-key';
import { generateKeyPair } from './keys/key-pair';
import { expireOutbound } from './outbound/remove-outbound';

useDatabase();
const current = useSftpServer();
const signIn = (program) => connect(current.server.port, program);

let bank;
beforeAll(async () => {
  bank = await openBank();
});

async function drop(sftp, path, text) {
  await sftp.writeFile(`/inbound/${path}`, text);
  await processDrops();
}

test('a key that is private, weak or no key at all is refused with the reason', async () => {
  const { user } = await bank.addClient();
  const { publicKey, privateKey } = generateKeyPair('ed25519');
  const dsa = Buffer.concat(
    ['ssh-dss', 'p', 'q', 'g', 'y'].flatMap((field) => [
      Buffer.of(0, 0, 0, field.length),
      Buffer.from(field),
    ]),
  );

  for (const [text, reason] of [
    [privateKey, 'That is a private key'],
    [ssh2.utils.generateKeyPairSync('rsa', { bits: 1024 }).public, 'needs 2048 bits, and this has 1024'],
    [`ssh-dss ${dsa.toString('base64')}`, 'DSA keys are too weak'],
    [`${publicKey}\n${publicKey}`, 'one key at a time'],
    [publicKey.slice(0, -8), 'not an Ed25519, ECDSA or RSA public key'],
    ['hello', 'not an Ed25519, ECDSA or RSA public key'],
  ]) {
    await expect(addSshKey(user, { name: 'Bad', publicKey: text })).rejects.toThrow(reason);
  }
});

test('one public key serves two clients, is no bearer key, and ends with its maker', async () => {
  const [first, second] = [await bank.addClient(), await addSftpClient(bank)];
  await bank.addUser({ role: 'client_admin', clientId: first.clientId });
  await updateClient(bank.admin, first.clientId, { name: 'Bänk' });
  const program = await addProgram(first.user, {}, second.program);

  expect(program.userName).toBe('bank-2');
  expect(await (await signIn(program)).list('/inbound')).toEqual([]);
  const { sshFingerprint } = await db().apiKey.findUnique({ where: { id: program.id } });
  for (const text of [program.publicKey, sshFingerprint]) expect(await actorForApiKey(text)).toBeNull();

  await disableUser(bank.admin, first.user.id);
  await expect(signIn(program)).rejects.toThrow('authentication methods failed');
  expect(await (await signIn(second.program)).list('/inbound')).toEqual(['checks']);
});

test('a result lists every problem, under a safe name of its own', async () => {
  const { account, program, user } = await addSftpClient(bank);
  const sftp = await signIn(program);
  const rows = Array.from({ length: 1200 }, (_, index) => ({ serial: index + 1, amount: 'lots' }));

  await drop(sftp, 'checks/-May "run" $1.csv', issueCsv(account, rows));
  await sftp.unlink('/outbound/May_run_1.csv.result.json');
  await drop(sftp, 'checks/-May "run" $1.csv', issueCsv(account, rows));
  await upload(user, issueCsv(account, [{ serial: 1 }]));

  expect(await sftp.list('/outbound')).toEqual(['May_run_1.csv.result-2.json']);
  const result = await sftp.result('May_run_1.csv.result-2.json');
  expect(result).toMatchObject({ name: '-May "run" $1.csv', status: 'rejected', problemCount: 1200 });
  expect(result.problems).toHaveLength(1200);
  expect(result.problems[1199]).toMatchObject({ line: 1201, field: 'amount', value: 'lots' });
  expect((await listIssueFiles(user, { channel: 'sftp' })).data).toHaveLength(2);
  expect((await listIssueFiles(user, { channel: 'web' })).data).toHaveLength(1);
});

test("a file that needs approval has two results, and its key's maker cannot approve it", async () => {
  const { account, program, user, clientId } = await addSftpClient(bank);
  const approver = await bank.addUser({ role: 'client_admin', clientId });
  await updateClient(bank.admin, clientId, { approvalKinds: ['upload'] });
  const sftp = await signIn(program);

  await drop(sftp, 'checks/a.csv', issueCsv(account, [{ serial: 1 }]));
  expect(await sftp.result('a.csv.result.json')).toMatchObject({ status: 'awaiting_approval', itemCount: 1 });

  const [{ id }] = (await listApprovals(approver, {})).data;
  await expect(approveRequest(user, id)).rejects.toMatchObject({ kind: 'forbidden' });
  await approveRequest(approver, id);
  await processDrops();
  expect(await sftp.result('a.csv.result-2.json')).toMatchObject({ status: 'processed', loadedCount: 1 });
});

test('an 828 gets its 997 at once and its 824 on approval, each once', async () => {
  const { account, program, user, clientId } = await addSftpClient(bank);
  const approver = await bank.addUser({ role: 'client_admin', clientId });
  await updateClient(bank.admin, clientId, { approvalKinds: ['upload'] });
  await createFolder(user, { name: 'edi', layout: 'x12-828' });
  const sftp = await signIn(program);
  async function answers() {
    const names = (await sftp.list('/outbound')).filter((name) => !name.endsWith('.json'));
    const files = await Promise.all(names.map((name) => sftp.readFile(`/outbound/${name}`)));
    return files.flatMap((bytes) => parseX12(bytes)[0].ids).sort();
  }

  await drop(sftp, 'edi/run.edi', interchange828([{ account, checks: [{ serial: 1 }] }]));
  expect(await answers()).toEqual(['997']);

  await approveRequest(approver, (await listApprovals(approver, {})).data[0].id);
  await processDrops();
  expect(await answers()).toEqual(['824', '997']);
  expect(await findCheck(user, 1)).toMatchObject({ status: 'issued' });
});

test('a folder supplies the account and the date that its mapping lacks, and holds on to that mapping', async () => {
  const { program, user, clientId, account } = await addSftpClient(bank);
  const { serial, amount } = STANDARD_LAYOUT.mapping.fields;
  const definition = mappingSchema.parse({
    fileType: 'delimited',
    hasHeader: true,
    fields: { serial, amount },
  });
  const { id: mappingId } = await createMapping(bank.admin, { name: 'Bare', definition });
  await assignMapping(bank.admin, mappingId, { clientIds: [clientId] });
  const [accountId] = user.accounts.keys();
  const [othersAccountId] = (await bank.addClient()).user.accounts.keys();
  const add = (content) => createFolder(user, { name: 'bare', mappingId, ...content });

  await expect(add({})).rejects.toThrow('name no account');
  await expect(add({ accountId: othersAccountId })).rejects.toThrow('account was not found');
  await expect(add({ accountId, name: 'checks' })).rejects.toThrow('already a folder');
  const folder = await add({ accountId });
  const sftp = await signIn(program);
  await drop(sftp, 'bare/a.csv', 'check_number,amount\n7,1.00\n');
  expect(await findCheck(user, 7)).toMatchObject({ account, issueDate: '2026-11-24' });

  await assignMapping(bank.admin, mappingId, { clientIds: [] });
  await expect(sftp.writeFile('/inbound/bare/b.csv', 'x')).rejects.toThrow('withdrawn the mapping');
  expect(await sftp.result('b.csv.result.json')).toMatchObject({ problems: [{ code: 'mapping_withdrawn' }] });
  await expect(deleteMapping(bank.admin, mappingId)).rejects.toThrow('The SFTP folder “bare”');
  await deleteFolder(user, folder.id);
  await deleteMapping(bank.admin, mappingId);
});

test('a key sends and sees only what its entitlements allow', async () => {
  const { program, user, accounts } = await addSftpClient(bank, {}, {});
  const keyWith = async (...permissions) =>
    signIn(await addProgram(user, { entitlements: [{ account: accounts[0], permissions }] }));
  const [everything, sender, reader] = [
    await signIn(program),
    await keyWith('upload'),
    await keyWith('view', 'run_reports'),
  ];

  await expect(reader.writeFile('/inbound/checks/a.csv', 'x')).rejects.toMatchObject({ code: 3 });
  await drop(sender, 'checks/beyond.csv', issueCsv(accounts[1], [{ serial: 1 }]));
  await drop(everything, 'checks/first.csv', issueCsv(accounts[0], [{ serial: 1 }]));
  await drop(everything, 'checks/second.csv', issueCsv(accounts[1], [{ serial: 1 }]));
  const downloads = [];
  for (const account of accounts) {
    const subject = { kind: 'export', id: 'arp-paid', filters: {} };
    const schedule = await createSchedule(user, { account, frequency: 'banking_day', subject });
    downloads.push((await runScheduleNow(user, schedule.id)).id);
    await makeDownload(downloads.at(-1));
  }
  const [mine, other] = await Promise.all(
    downloads.map((downloadId) => db().outboundFile.findFirst({ where: { downloadId } })),
  );

  expect(await everything.list('/outbound')).toHaveLength(5);
  expect(await sender.list('/outbound')).toEqual(['beyond.csv.result.json']);
  expect(await sender.result('beyond.csv.result.json')).toMatchObject({ status: 'rejected' });
  expect(await reader.list('/outbound')).toEqual([mine.name, 'first.csv.result.json'].sort());
  await expect(reader.readFile(`/outbound/${other.name}`)).rejects.toMatchObject({ code: 2 });

  const fetched = await reader.readFile(`/outbound/${mine.name}`);
  await reader.unlink(`/outbound/${mine.name}`);
  expect(await bytesOf(await readDownload(user, downloads[0]))).toEqual(fetched);
});

test("the bank's mailbox takes presentment files, and gives results, returns and decisions", async () => {
  const { account, program: clients } = await addSftpClient(bank);
  await createFolder(bank.admin, { name: 'core' });
  const sftp = await signIn(await addProgram(bank.admin, { role: 'bank_operator' }));
  const auditor = await signIn(await addProgram(bank.admin, { role: 'auditor' }));
  await expect(addProgram(bank.admin, { role: 'teller' })).rejects.toThrow('A teller has no files');

  await drop(sftp, 'core/paid.csv', presentmentCsv(account, [{ serial: 9, date: '2026-11-23' }]));
  expect(await sftp.result('paid.csv.result.json')).toMatchObject({ status: 'processed', exceptionCount: 1 });
  expect((await listPresentmentFiles(bank.admin, { channel: 'sftp' })).data).toMatchObject([
    { channel: 'sftp' },
  ]);

  await bank.setClock('2026-11-25T15:00:00Z');
  const { data: outgoing } = await listOutgoingFiles(bank.admin, {});
  expect(outgoing.map(({ kind }) => kind)).toContain('decisions');
  expect(await sftp.list('/outbound')).toEqual(
    [...outgoing.map(({ name }) => name), 'paid.csv.result.json'].sort(),
  );
  for (const { id, name } of outgoing)
    expect(await auditor.readFile(`/outbound/${name}`)).toEqual(
      await bytesOf(await downloadOutgoingFile(bank.admin, id)),
    );

  await expect(auditor.unlink(`/outbound/${outgoing[0].name}`)).rejects.toMatchObject({ code: 3 });
  await expect(auditor.writeFile('/inbound/core/a.csv', 'x')).rejects.toMatchObject({ code: 3 });
  expect(await (await signIn(clients)).list('/outbound')).toEqual([]);

  await db().storedFile.update({ where: { id: outgoing[0].id }, data: { purgedAt: new Date() } });
  expect(await sftp.list('/outbound')).not.toContain(outgoing[0].name);
});

test('outbound files outlast the daily sweep, and go with their bytes when they expire', async () => {
  const sweep = async () => {
    await db().storedFile.updateMany({ data: { startedAt: new Date(0) } });
    await expireDownloads();
    await expireOutbound();
    await discardAbandonedFiles();
  };
  const { program } = await addSftpClient(bank);
  const sftp = await signIn(program);
  await drop(sftp, 'checks/a.csv', 'x');
  const { storedFileId, issueFileId } = await db().outboundFile.findFirst({
    where: { issueFile: { uploaderId: program.id } },
  });

  await sweep();
  expect(await sftp.result('a.csv.result.json')).toMatchObject({ status: 'rejected' });

  await bank.setClockWithoutJobs('2027-03-01T15:00:00Z');
  await sweep();
  expect(await db().outboundFile.count()).toBe(0);
  expect(
    await db().storedFile.findMany({ where: { id: { in: [storedFileId, issueFileId] } } }),
  ).toMatchObject([{ id: issueFileId }]);
});
