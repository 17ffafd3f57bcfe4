import { createHash, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { connect as dial } from 'node:net';
import { join } from 'node:path';
import { promisify } from 'node:util';
import ssh2 from 'ssh2';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { LIMITS } from '@/lib/core/limits';
import { db, transaction } from '@/lib/db/client';
import { discardAbandonedFiles } from '@/lib/files/discard-files';
import { storeOwnFile } from '@/lib/files/store-own-file';
import { findMailbox } from '@/lib/mailboxes/find-mailbox';
import { updateFolder } from '@/lib/mailboxes/folders/change-folders';
import { generateKeyPair } from '@/lib/mailboxes/keys/key-pair';
import { postOutbound } from '@/lib/mailboxes/outbound/post-outbound';
import { openBank } from '@/lib/testing/bank';
import { useDatabase } from '@/lib/testing/database';
import { addProgram, addSftpClient, connect, scratchFolder, useSftpServer } from '@/lib/testing/sftp';
import { revokeApiKey } from '@/lib/users/revoke-api-key';

useDatabase();
const current = useSftpServer();

let bank;
beforeAll(async () => {
  bank = await openBank();
});

const PATH = '/inbound/checks/a.csv';
const sha256 = (bytes) => createHash('sha256').update(bytes).digest('hex');

async function setUp() {
  const client = await addSftpClient(bank);
  const submitted = async () => {
    const files = await db().issueFile.findMany({
      where: { clientId: client.clientId },
      orderBy: { arrival: 'asc' },
    });
    return files.map((file) => [file.name, file.sha256]);
  };
  return { ...client, submitted, sftp: await connect(current.server.port, client.program) };
}

test('writes are put in order, and the file can be looked at once it is closed', async () => {
  const { sftp, submitted } = await setUp();
  const handle = await sftp.open(PATH, 'w');

  await Promise.all([
    sftp.writeAt(handle, 6, 'ghi'),
    sftp.writeAt(handle, 3, 'def'),
    sftp.writeAt(handle, 0, 'abc'),
  ]);
  expect(await sftp.stat(PATH)).toMatchObject({ size: 9 });
  expect(await submitted()).toEqual([]);
  await sftp.close(handle);

  expect(await submitted()).toEqual([['a.csv', sha256('abcdefghi')]]);
  await sftp.setstat(PATH, { atime: 1, mtime: 1 });
  expect(await sftp.stat(PATH)).toMatchObject({ size: 9 });
  await expect(sftp.readFile(PATH)).rejects.toThrow('Only the files in /outbound');
  await expect(sftp.appendFile(PATH, 'jkl')).rejects.toThrow('nothing can be added');
});

test('a large file goes up and comes down unchanged, many requests at a time', async () => {
  const { sftp, submitted, clientId, program } = await setUp();
  const [bytes, local] = [randomBytes(3_000_001), join(scratchFolder(), 'file')];
  writeFileSync(local, bytes);

  await sftp.fastPut(local, PATH);
  expect(await submitted()).toEqual([['a.csv', sha256(bytes)]]);

  await transaction(async () => {
    const file = {
      kind: 'result',
      name: 'large',
      storedFileId: await storeOwnFile([bytes]),
      senderId: program.id,
    };
    await postOutbound(await findMailbox(clientId), file);
  });
  await sftp.fastGet('/outbound/large', `${local}.back`, { chunkSize: 30_000 });
  expect(sha256(readFileSync(`${local}.back`))).toBe(sha256(bytes));
});

test.each([
  ['a hole', 'incomplete_upload', {}, (sftp, handle) => sftp.writeAt(handle, 10, 'later')],
  ['less than was declared', 'incomplete_upload', { size: 10 }, () => undefined],
  ['less than was set aside', 'incomplete_upload', {}, (sftp, handle) => sftp.fsetstat(handle, { size: 10 })],
  [
    'a failed write',
    'rewritten',
    {},
    (sftp, handle) => expect(sftp.writeAt(handle, 1, 'x')).rejects.toThrow('twice'),
  ],
  [
    'too much ahead of a gap',
    'out_of_order',
    {},
    (sftp, handle) =>
      expect(sftp.writeAt(handle, 10, Buffer.alloc(LIMITS.sftpEarlyBytes + 1))).rejects.toThrow('order'),
  ],
])('a close after %s loads nothing', async (_fault, code, attributes, spoil) => {
  const { sftp, submitted } = await setUp();
  const handle = await sftp.open(PATH, 'w', attributes);
  await sftp.writeAt(handle, 0, 'abc');
  await spoil(sftp, handle);

  await expect(sftp.close(handle)).rejects.toMatchObject({ code: 4 });

  expect(await submitted()).toEqual([]);
  expect(await sftp.result('a.csv.result.json')).toMatchObject({
    status: 'refused',
    id: null,
    problems: [{ code }],
  });
  expect(await db().storedFile.count({ where: { sha256: null } })).toBe(0);
});

test('equal writes are not doubted when they are records, or add up to a declared size', async () => {
  const { sftp, submitted } = await setUp();
  for (const [block, attributes] of [
    [80, {}],
    [4096, { size: 8192 }],
  ]) {
    const handle = await sftp.open(PATH, 'w', attributes);
    for (const offset of [0, block]) await sftp.writeAt(handle, offset, 'x'.repeat(block));
    await sftp.close(handle);
  }
  expect(await submitted()).toHaveLength(2);
});

test('a held file is confirmed by the same bytes of the same key, though it was removed and has a new name', async () => {
  const { sftp, submitted, user } = await setUp();
  const colleague = await connect(current.server.port, await addProgram(user));
  const bytes = 'x'.repeat(32_768);
  const send = async (sender, path, text) => {
    const handle = await sender.open(path, 'w');
    for (const offset of [0, 16_384])
      await sender.writeAt(handle, offset, text.slice(offset, offset + 16_384));
    await sender.close(handle);
  };

  await expect(send(sftp, `${PATH}.1.partial`, bytes)).rejects.toThrow('interrupted upload');
  await sftp.unlink(`${PATH}.1.partial`);
  await expect(send(colleague, PATH, bytes)).rejects.toThrow('interrupted upload');
  await expect(send(sftp, PATH, 'y'.repeat(32_768))).rejects.toThrow('interrupted upload');
  await send(sftp, `${PATH}.2.partial`, bytes);
  await sftp.rename(`${PATH}.2.partial`, PATH);

  expect(await submitted()).toEqual([['a.csv', sha256(bytes)]]);
});

test('a resume that adds nothing to a held file is not acknowledged', async () => {
  const { sftp, submitted } = await setUp();
  const handle = await sftp.open(PATH, 'w');
  for (const offset of [0, 4096]) await sftp.writeAt(handle, offset, 'x'.repeat(4096));
  await expect(sftp.close(handle)).rejects.toThrow('interrupted upload');

  await expect(sftp.close(await sftp.open(PATH, 'r+'))).rejects.toThrow('interrupted upload');

  expect(await submitted()).toEqual([]);
});

test('a client that leaves after a failed write finds the cause in its result', async () => {
  const { sftp, program } = await setUp();
  const handle = await sftp.open(PATH, 'w');
  await sftp.writeAt(handle, 0, 'abc');
  await expect(sftp.writeAt(handle, 0, 'abc')).rejects.toThrow('twice');

  sftp.client.end();

  const later = await connect(current.server.port, program);
  await expect.poll(() => later.list('/outbound')).toEqual(['a.csv.result.json']);
  expect(await later.result('a.csv.result.json')).toMatchObject({ problems: [{ code: 'rewritten' }] });
});

test('a session that asks for packets of no size loses its connection, and the server goes on', async () => {
  const { sftp, program } = await setUp();
  const protocol = sftp.client._protocol;
  const openSession = protocol.session.bind(protocol);
  protocol.session = (channel, windowBytes) => openSession(channel, windowBytes, 0);

  sftp.client.sftp(() => undefined);

  await sftp.closed;
  expect(await (await connect(current.server.port, program)).list('/')).toEqual(['inbound', 'outbound']);
});

test("a waiting file can be added to, and is its own key's alone", async () => {
  const { sftp, submitted, user } = await setUp();
  const colleague = await connect(current.server.port, await addProgram(user));

  await sftp.writeFile('/inbound/checks/.a', 'abc');
  await sftp.appendFile('/inbound/checks/.a', 'def');
  await sftp.rename('/inbound/checks/.a', `${PATH}.filepart`);
  expect(await colleague.list('/inbound/checks')).toEqual([]);
  await expect(colleague.rename(`${PATH}.filepart`, PATH)).rejects.toMatchObject({ code: 2 });
  await sftp.rename(`${PATH}.filepart`, PATH);

  expect(await submitted()).toEqual([['a.csv', sha256('abcdef')]]);
  expect(await sftp.list('/inbound/checks')).toEqual(['a.csv']);
});

test('an unknown temporary name is submitted once, and waits in a folder that asks for a rename', async () => {
  const { sftp, submitted, user, folder } = await setUp();
  await sftp.writeFile(`${PATH}.x1`, 'first');
  await sftp.rename(`${PATH}.x1`, PATH);

  await updateFolder(user, folder.id, { name: 'checks', layout: 'standard-csv', waitsForRename: true });
  await sftp.writeFile(`${PATH}.x2`, 'second');
  expect(await submitted()).toHaveLength(1);
  await sftp.rename(`${PATH}.x2`, PATH);

  expect(await submitted()).toEqual([
    ['a.csv.x1', sha256('first')],
    ['a.csv', sha256('second')],
  ]);
});

test('a waiting file goes when it is removed, or after a day', async () => {
  const { sftp, program } = await setUp();
  for (const name of ['removed', 'old', 'new']) await sftp.writeFile(`/inbound/checks/${name}.tmp`, name);

  await sftp.unlink('/inbound/checks/removed.tmp');
  await db().storedFile.updateMany({
    where: { waitingUpload: { keyId: program.id, name: 'old.tmp' } },
    data: { startedAt: new Date(0) },
  });
  await discardAbandonedFiles();

  expect(await sftp.list('/inbound/checks')).toEqual(['new.tmp']);
});

test('a key that is revoked in the middle of an upload loses its connection, and loads nothing', async () => {
  const { sftp, submitted, user, program } = await setUp();
  const handle = await sftp.open(PATH, 'w');
  await sftp.writeAt(handle, 0, 'abc');

  await revokeApiKey(user, program.id);

  await expect(sftp.close(handle)).rejects.toThrow();
  await sftp.closed;
  expect(await submitted()).toEqual([]);
  await expect(connect(current.server.port, program)).rejects.toThrow('authentication methods failed');
});

test('a known public key with the signature of another, or a password, signs nobody in', async () => {
  const { program } = await setUp();
  const [known, other] = [program, generateKeyPair('ed25519')].map(({ privateKey }) =>
    ssh2.utils.parseKey(privateKey),
  );
  const signingWith = (key) =>
    Object.assign(new ssh2.BaseAgent(), {
      getIdentities: (answer) => answer(null, [known]),
      sign: (_key, data, _options, answer) => answer(null, key.sign(data)),
    });
  const signIn = (options) => connect(current.server.port, { userName: program.userName }, options);

  await expect(signIn({ agent: signingWith(other) })).rejects.toThrow('authentication methods failed');
  await expect(signIn({ password: 'password' })).rejects.toThrow('authentication methods failed');
  expect(await (await signIn({ agent: signingWith(known) })).list('/')).toEqual(['inbound', 'outbound']);
});

test('names with control characters, or too long, are refused', async () => {
  const { sftp, submitted } = await setUp();

  await expect(sftp.writeFile('/inbound/checks/a\0b', 'x')).rejects.toThrow('control characters');
  await expect(sftp.writeFile(`/inbound/checks/${'a'.repeat(256)}`, 'x')).rejects.toThrow('at most 255');
  expect(await submitted()).toEqual([]);
});

test('handles, sessions and the connections of a key are bounded', async () => {
  const { sftp, program } = await setUp();
  const another = () => promisify(sftp.client.sftp).call(sftp.client);

  for (let count = 0; count < LIMITS.sftpHandles; count++) await sftp.open(`${PATH}${count}`, 'w');
  await expect(sftp.open(PATH, 'w')).rejects.toThrow('can be open at once');
  for (let count = 1; count < LIMITS.sftpSessionsPerConnection; count++) await another();
  await expect(another()).rejects.toThrow('Channel open failure');

  for (let count = 1; count < LIMITS.sftpConnectionsPerKey; count++)
    await connect(current.server.port, program);
  const extra = new ssh2.Client().on('error', () => undefined);
  const outcome = new Promise((resolve) =>
    extra.on('ready', () => resolve('in')).on('close', () => resolve('out')),
  );
  extra.connect({
    host: '127.0.0.1',
    port: current.server.port,
    username: program.userName,
    privateKey: program.privateKey,
  });
  expect(await outcome).toBe('out');
});

test('an address can keep only so many connections waiting to sign in', async () => {
  const call = () => {
    const socket = dial(current.server.port, '127.0.0.1');
    onTestFinished(() => socket.destroy());
    return Promise.race([
      once(socket, 'data').then(() => 'greeted'),
      once(socket, 'close').then(() => 'closed'),
    ]);
  };

  for (let count = 0; count < LIMITS.sftpSignInsPerAddress; count++) expect(await call()).toBe('greeted');
  expect(await call()).toBe('closed');
});
