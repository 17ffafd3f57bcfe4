import { execFileSync, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import ssh2 from 'ssh2';
import { afterAll, beforeAll, onTestFinished } from 'vitest';
import { db } from '@/lib/db/client';
import { processIssueFile } from '@/lib/issues/loading/process-issue-file';
import { createFolder } from '@/lib/mailboxes/folders/change-folders';
import { getConnection } from '@/lib/mailboxes/get-connection';
import { addSshKey } from '@/lib/mailboxes/keys/add-ssh-key';
import { generateKeyPair } from '@/lib/mailboxes/keys/key-pair';
import { processPresentmentFile } from '@/lib/presentment/process-presentment-file';
import { listenForSftp } from '@/lib/sftp/sftp-server';
import { RunningCommand } from './command';

/** CI installs OpenSSH, so there its absence is a failure. */
export const WITHOUT_OPENSSH = spawnSync('sftp').error !== undefined && !process.env.CI;
if (WITHOUT_OPENSSH) console.warn("OpenSSH's sftp is not installed, so the tests that use it are skipped.");

export async function startSftpServer() {
  const server = await listenForSftp(0, '127.0.0.1');
  await server.prepare();
  server.open();
  return server;
}

/** A server in the test's own process, for the whole file. Call it after `useDatabase`. */
export function useSftpServer() {
  const current = { server: undefined };
  beforeAll(async () => {
    current.server = await startSftpServer();
  });
  afterAll(() => current.server.close());
  return current;
}

/** Adds a key to the manager's mailbox, and answers with all that its program needs. */
export async function addProgram(manager, request = {}, pair = generateKeyPair('ed25519')) {
  const key = await addSshKey(manager, { name: 'Ledger', publicKey: pair.publicKey, ...request });
  return { ...pair, ...(await getConnection(manager, key.clientId ?? undefined)), id: key.id };
}

/** A new client with the folder `/inbound/checks`, and a program that may do everything. */
export async function addSftpClient(bank, ...accounts) {
  const client = await bank.addClient(...accounts);
  const folder = await createFolder(client.user, { name: 'checks', layout: 'standard-csv' });
  return { ...client, folder, program: await addProgram(client.user) };
}

/** Does what a worker would. */
export async function processDrops() {
  const waiting = { where: { status: 'processing' }, orderBy: { receivedAt: 'asc' } };
  for (const { id } of await db().issueFile.findMany(waiting)) await processIssueFile(id);
  for (const { id } of await db().presentmentFile.findMany(waiting)) await processPresentmentFile(id);
}

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'positive-pay-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

export function sshKeygen(...options) {
  const file = join(scratchFolder(), 'key');
  execFileSync('ssh-keygen', ['-q', '-N', '', '-f', file, ...options]);
  return { file, privateKey: readFileSync(file, 'utf8'), publicKey: readFileSync(`${file}.pub`, 'utf8') };
}

/** OpenSSH's own programs, in a folder of their own, which trust only the host keys that the product shows. */
export function openSsh(port, { userName, privateKey, hostKeys }) {
  const folder = scratchFolder();
  const write = (name, contents) => writeFileSync(join(folder, name), contents, { mode: 0o600 });
  write('key', privateKey);
  write('hosts', hostKeys.map(({ publicKey }) => `* ${publicKey}\n`).join(''));
  const settings = [
    ...[`Port=${port}`, `User=${userName}`, 'IdentityFile=key', 'IdentitiesOnly=yes', 'IdentityAgent=none'],
    ...['UserKnownHostsFile=hosts', 'StrictHostKeyChecking=yes', 'BatchMode=yes'],
  ].flatMap((setting) => ['-o', setting]);

  function start(program, parameters) {
    const command = new RunningCommand(program, ['-F', 'none', ...settings, ...parameters], { cwd: folder });
    onTestFinished(() => command.stop('SIGKILL'));
    return command;
  }
  function startBatch(commands, options = []) {
    write('batch', `${commands.join('\n')}\n`);
    return start('sftp', [...options, '-b', 'batch', '127.0.0.1']);
  }
  return {
    folder,
    write,
    read: (name) => readFileSync(join(folder, name)),
    startBatch,
    batch: (commands, options) => startBatch(commands, options).finished,
    run: (program, ...parameters) => start(program, parameters).finished,
  };
}

const METHODS = [
  ...['open', 'write', 'close', 'stat', 'setstat', 'fsetstat', 'readdir', 'unlink', 'rename'],
  ...['readFile', 'writeFile', 'appendFile', 'fastPut', 'fastGet'],
];

/** ssh2's client, for what OpenSSH's cannot be made to send. */
export async function connect(port, { userName, privateKey }, options = {}) {
  const client = new ssh2.Client();
  onTestFinished(() => client.destroy());
  await once(
    client.connect({ host: '127.0.0.1', port, username: userName, privateKey, ...options }),
    'ready',
  );
  const closed = new Promise((resolve) => client.on('error', () => undefined).once('close', resolve));
  const session = await promisify(client.sftp).call(client);
  const sftp = Object.fromEntries(METHODS.map((name) => [name, promisify(session[name]).bind(session)]));
  return {
    ...sftp,
    client,
    closed,
    writeAt: (handle, offset, text) =>
      sftp.write(handle, Buffer.from(text), 0, Buffer.from(text).length, offset),
    list: async (path) => (await sftp.readdir(path)).map(({ filename }) => filename).sort(),
    result: async (name) => JSON.parse(await sftp.readFile(`/outbound/${name}`)),
  };
}
