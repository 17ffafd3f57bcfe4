import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { db } from '@/lib/db/client';
import { listIssueFiles } from '@/lib/issues/list-issue-files';
import { getConnection } from '@/lib/mailboxes/get-connection';
import { addSshKey } from '@/lib/mailboxes/keys/add-ssh-key';
import { generateKeyPair } from '@/lib/mailboxes/keys/key-pair';
import { listOutbound } from '@/lib/mailboxes/outbound/list-outbound';
import { auditOf, findCheck, issueCsv, openBank } from '@/lib/testing/bank';
import { useDatabase } from '@/lib/testing/database';
import {
  addProgram,
  addSftpClient,
  openSsh,
  processDrops,
  sshKeygen,
  startSftpServer,
  useSftpServer,
  WITHOUT_OPENSSH,
} from '@/lib/testing/sftp';
import { WRITE_BYTES } from './block-watch';

useDatabase();
const current = useSftpServer();

let bank;
beforeAll(async () => {
  bank = await openBank();
});

async function setUp() {
  const client = await addSftpClient(bank);
  const ssh = openSsh(current.server.port, client.program);
  ssh.write('checks.csv', issueCsv(client.account, [{ serial: 1 }, { serial: 2, amount: '25.50' }]));
  return { ...client, ssh, log: async () => (await listIssueFiles(client.user, {})).data };
}

const sha256 = (bytes) => createHash('sha256').update(bytes).digest('hex');
const storedHashOf = async ({ id }) => (await db().issueFile.findUnique({ where: { id } })).sha256;
const unfinished = () => db().storedFile.count({ where: { sha256: null } });

/** Starts a large upload, slowly, and returns once the server has stored a part of it. */
async function startLargeUpload({ ssh, account }, commands) {
  const rows = Array.from({ length: 250_000 }, (_, index) => ({ serial: index + 1 }));
  ssh.write('large.csv', issueCsv(account, rows));
  const sftp = ssh.startBatch(commands, ['-l', '16000', '-R', '2']);
  await expect
    .poll(() => db().storedFileChunk.count({ where: { file: { sha256: null } } }))
    .toBeGreaterThan(0);
  return sftp;
}

describe.skipIf(WITHOUT_OPENSSH)("with OpenSSH's client", () => {
  test('a file that is put is loaded, and its result can be fetched and removed', async () => {
    const { ssh, user, program, log } = await setUp();

    const sent = await ssh.batch(['ls -1', 'cd inbound/checks', 'put -p checks.csv', 'ls -l']);
    expect(sent).toMatchObject({ exitCode: 0, stderr: '' });
    expect(sent.stdout).toMatch(/inbound\noutbound\n[^]*-rw------- .* checks\.csv/);
    await processDrops();

    const [file] = await log();
    expect(file).toMatchObject({
      name: 'checks.csv',
      status: 'processed',
      channel: 'sftp',
      uploadedBy: 'Ledger',
    });
    expect(await findCheck(user, 2)).toMatchObject({ amountCents: 2550 });
    expect(await ssh.batch(['get outbound/*.json', 'rm outbound/*.json'])).toMatchObject({ exitCode: 0 });
    expect(JSON.parse(ssh.read('checks.csv.result.json'))).toMatchObject({
      id: file.id,
      status: 'processed',
      summary: 'Processed: 2 items, $125.50. 2 loaded, 0 skipped.',
      sha256: sha256(ssh.read('checks.csv')),
      totalCents: 12550,
      problems: [],
    });
    expect((await listOutbound(user, {})).data).toEqual([]);
    const entries = await db().auditEntry.findMany({
      where: { actorId: program.id },
      orderBy: { id: 'asc' },
    });
    expect(entries.map(({ action, address }) => [action, address])).toEqual([
      ['api_key.signed_in', '127.0.0.1'],
      ['issue_file.submitted', '127.0.0.1'],
      ['issue_file.processed', null],
      ['issue_file.downloaded', '127.0.0.1'],
      ['mailbox.file_removed', '127.0.0.1'],
    ]);
  });

  test.each([
    ['posix-rename', 'rename'],
    ['the older rename', 'rename -l'],
  ])('a temporary name waits over a reconnect, until %s', async (_name, rename) => {
    const { ssh, log } = await setUp();

    await ssh.batch(['put checks.csv inbound/checks/a.csv.part']);
    expect((await ssh.batch(['ls inbound/checks'])).stdout).toContain('a.csv.part');
    expect(await log()).toEqual([]);

    expect(await ssh.batch(['cd inbound/checks', `${rename} a.csv.part a.csv`])).toMatchObject({
      exitCode: 0,
    });
    expect(await log()).toMatchObject([{ name: 'a.csv', channel: 'sftp' }]);
    expect((await ssh.batch(['ls inbound/checks'])).stdout).not.toContain('a.csv');
  });

  test('scp sends a file too', async () => {
    const { ssh, log } = await setUp();

    expect(await ssh.run('scp', '-s', 'checks.csv', '127.0.0.1:inbound/checks/')).toMatchObject({
      exitCode: 0,
    });
    expect(await storedHashOf((await log())[0])).toBe(sha256(ssh.read('checks.csv')));
  });

  test('a client that is killed loads nothing, and leaves no bytes behind', async () => {
    const client = await setUp();
    const sftp = await startLargeUpload(client, ['put large.csv inbound/checks']);

    await sftp.stop('SIGKILL');

    await expect.poll(async () => (await listOutbound(client.user, {})).data).toHaveLength(1);
    await client.ssh.batch(['get outbound/large.csv.result.json']);
    expect(JSON.parse(client.ssh.read('large.csv.result.json'))).toMatchObject({
      status: 'refused',
      problems: [{ code: 'incomplete_upload' }],
    });
    expect(await client.log()).toEqual([]);
    expect(await unfinished()).toBe(0);
  });

  test('Ctrl-C, after which the client closes the short file, loads nothing, and reput finishes it', async () => {
    const client = await setUp();
    const sftp = await startLargeUpload(client, ['put large.csv inbound/checks']);

    expect(await sftp.stop('SIGINT')).toMatchObject({ exitCode: 1, stderr: expect.stringMatching(/close/) });
    expect(await client.log()).toEqual([]);

    expect(await client.ssh.batch(['reput large.csv inbound/checks'])).toMatchObject({ exitCode: 0 });
    const [file] = await client.log();
    expect(await storedHashOf(file)).toBe(sha256(client.ssh.read('large.csv')));
    await db().issueFile.update({ where: { id: file.id }, data: { status: 'rejected' } });
  });

  test('a script that carries on after Ctrl-C cannot rename the short file into place', async () => {
    const client = await setUp();
    const sftp = await startLargeUpload(client, [
      'cd inbound/checks',
      '-put large.csv a.part',
      'rename a.part a.csv',
    ]);

    expect(await sftp.stop('SIGINT')).toMatchObject({ exitCode: 1, stderr: expect.stringMatching(/rename/) });
    expect(await client.log()).toEqual([]);
  });

  test('a whole file that happens to end on a block is accepted the second time', async () => {
    const { ssh, account, log } = await setUp();
    ssh.write('even.csv', issueCsv(account, [{ serial: 1 }]).padEnd(2 * WRITE_BYTES, '\n'));

    expect(await ssh.batch(['put even.csv inbound/checks'])).toMatchObject({ exitCode: 1 });
    await ssh.batch(['get outbound/even.csv.result.json']);
    expect(JSON.parse(ssh.read('even.csv.result.json')).problems).toMatchObject([
      { code: 'may_be_incomplete' },
    ]);

    expect(await ssh.batch(['put even.csv inbound/checks'])).toMatchObject({ exitCode: 0 });
    expect(await log()).toMatchObject([{ name: 'even.csv', sizeBytes: 2 * WRITE_BYTES }]);
  });

  test("an unknown key, and another client's, are refused and recorded once", async () => {
    const [{ program, clientId }, other] = [await setUp(), await setUp()];

    for (const { privateKey } of [generateKeyPair('ed25519'), other.program]) {
      const outcome = await openSsh(current.server.port, { ...program, privateKey }).batch(['ls']);
      expect(outcome).toMatchObject({
        exitCode: 255,
        stderr: expect.stringContaining('Permission denied (publickey)'),
      });
    }

    const { id } = await db().mailbox.findUnique({ where: { clientId } });
    const failures = async () =>
      (await auditOf(id)).filter(({ action }) => action === 'mailbox.sign_in_failed');
    await expect.poll(failures).toMatchObject([{ address: '127.0.0.1', clientId }]);
  });

  test('RSA and ECDSA keys sign in, but not with SHA-1', async () => {
    const { user } = await setUp();
    const withKey = async (pair) => openSsh(current.server.port, await addProgram(user, {}, pair));
    const rsa = await withKey(sshKeygen('-t', 'rsa', '-b', '2048'));

    expect(await rsa.batch(['ls'])).toMatchObject({ exitCode: 0 });
    expect(await rsa.batch(['ls'], ['-o', 'PubkeyAcceptedAlgorithms=ssh-rsa'])).toMatchObject({
      exitCode: 255,
    });
    for (const bits of ['256', '521']) {
      const ecdsa = await withKey(sshKeygen('-t', 'ecdsa', '-b', bits));
      expect(await ecdsa.batch(['ls'], ['-o', 'HostKeyAlgorithms=ecdsa-sha2-nistp256'])).toMatchObject({
        exitCode: 0,
      });
    }
  });

  test("a key is read in both of ssh-keygen's forms, and has the fingerprint that it prints", async () => {
    const { user } = await setUp();
    const { file, publicKey } = sshKeygen('-t', 'ed25519');
    const keygen = (option) => execFileSync('ssh-keygen', [option, '-f', `${file}.pub`]).toString();

    const key = await addSshKey(user, { name: 'Block', publicKey: keygen('-e') });
    expect(key.sshFingerprint).toBe(keygen('-l').split(' ')[1]);
    await expect(addSshKey(user, { name: 'Line', publicKey })).rejects.toThrow(
      'already been added, as “Block”',
    );
  });

  test('there is no shell, command, other subsystem or forwarding', async () => {
    const { ssh } = await setUp();
    let calls = 0;
    const listener = createServer((socket) => (calls++, socket.destroy())).listen(0, '127.0.0.1');
    onTestFinished(() => listener.close());
    await once(listener, 'listening');
    const target = `127.0.0.1:${listener.address().port}`;

    for (const [parameters, complaint] of [
      [['-T', '127.0.0.1'], 'shell request failed'],
      [['127.0.0.1', 'true'], 'exec request failed'],
      [['-s', '127.0.0.1', 'other'], 'subsystem request failed'],
      [['-W', target, '127.0.0.1'], 'administratively prohibited'],
      [['-N', '-o', 'ExitOnForwardFailure=yes', '-R', `0:${target}`, '127.0.0.1'], 'forwarding failed'],
    ]) {
      expect(await ssh.run('ssh', ...parameters)).toMatchObject({
        exitCode: 255,
        stderr: expect.stringContaining(complaint),
      });
    }
    expect(calls).toBe(0);
  });

  test("no path leads to the disk, or to another client's files", async () => {
    const [{ ssh, log }, other] = [await setUp(), await setUp()];
    await other.ssh.batch([
      'put checks.csv inbound/checks/theirs.csv',
      'put checks.csv inbound/checks/theirs.tmp',
    ]);
    await processDrops();
    const theirs = other.program.userName;

    const listed = await ssh.batch(['cd ../../..', 'pwd', 'ls outbound', 'ls inbound/checks']);
    expect(listed.stdout).toContain('Remote working directory: /\n');
    expect(listed.stdout).not.toContain('theirs');
    for (const command of [
      `get ../../..${ssh.folder}/checks.csv fetched`,
      `put checks.csv ../../..${ssh.folder}/planted`,
      'get outbound/theirs.csv.result.json fetched',
      `get ../${theirs}/outbound/theirs.csv.result.json fetched`,
      'rm outbound/theirs.csv.result.json',
      'rename inbound/checks/theirs.tmp inbound/checks/mine.csv',
      'put checks.csv outbound/',
      'put checks.csv inbound/',
      'put checks.csv inbound/missing/a.csv',
      'mkdir inbound/new',
      'rmdir inbound/checks',
      'symlink / inbound/checks/link',
    ]) {
      expect(await ssh.batch([command]), command).toMatchObject({ exitCode: 1 });
    }
    expect(['fetched', 'planted'].filter((name) => existsSync(join(ssh.folder, name)))).toEqual([]);
    expect(await log()).toEqual([]);
  });

  test('a stop drops the upload under way, and the next server has the same host keys', async () => {
    const client = await setUp();
    const sftp = await startLargeUpload(client, ['put large.csv inbound/checks']);

    await current.server.close();
    expect((await sftp.finished).exitCode).not.toBe(0);
    expect([await client.log(), await unfinished()]).toEqual([[], 0]);

    current.server = await startSftpServer();
    expect((await getConnection(client.user)).hostKeys).toEqual(client.program.hostKeys);
    expect(await openSsh(current.server.port, client.program).batch(['ls'])).toMatchObject({ exitCode: 0 });
    expect(JSON.stringify(await db().hostKey.findMany())).not.toContain('PRIVATE KEY');
  });
});
