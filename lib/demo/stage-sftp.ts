import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import ssh2 from 'ssh2';
import { actorForSshKey } from '@/lib/access/identify';
import { nullOn } from '@/lib/core/error-code';
import { invariant, isRefusal } from '@/lib/core/errors';
import { db, transaction } from '@/lib/db/client';
import { findMailbox } from '@/lib/mailboxes/find-mailbox';
import { createFolder } from '@/lib/mailboxes/folders/change-folders';
import { type Connection, getConnection } from '@/lib/mailboxes/get-connection';
import { addSshKey } from '@/lib/mailboxes/keys/add-ssh-key';
import { fingerprintOf } from '@/lib/mailboxes/keys/fingerprint';
import { generateKeyPair } from '@/lib/mailboxes/keys/key-pair';
import { actAs } from './sample-bank/cast';
import { DEMO_USERS } from './sign-ins';
import { stageSftpTraffic } from './stage-sftp-traffic';

/** The public half of the key in this file, which is made if need be. */
async function keptKey(file: string): Promise<{ publicKey: string; sshFingerprint: string }> {
  await writeFile(file, generateKeyPair('ed25519').privateKey, { mode: 0o600, flag: 'wx' }).catch(
    nullOn('EEXIST'),
  );
  const key = ssh2.utils.parseKey(await readFile(file));
  invariant(!(key instanceof Error), "the demo's SFTP key can be read");
  const bytes = key.getPublicSSH();
  return { publicKey: `${key.type} ${bytes.toString('base64')}`, sshFingerprint: fingerprintOf(bytes) };
}

/** A key that a visitor has revoked stays revoked. True if the client's mailbox is new. */
function openMailboxes({ publicKey, sshFingerprint }: Awaited<ReturnType<typeof keptKey>>): Promise<boolean> {
  return transaction(async () => {
    if (await db().apiKey.findFirst({ where: { sshFingerprint } })) return false;
    const [treasurer, administrator] = [
      await actAs(DEMO_USERS.clientAdmin),
      await actAs(DEMO_USERS.bankAdmin),
    ];
    const isNew = !(await findMailbox(treasurer.clientId));
    if (isNew) {
      await createFolder(treasurer, { name: 'checks', layout: 'standard-csv' });
      await createFolder(treasurer, { name: 'edi', layout: 'x12-828' });
    }
    if (!(await findMailbox(null))) await createFolder(administrator, { name: 'presentment' });
    await addSshKey(treasurer, {
      name: 'Nightly check run',
      publicKey,
      entitlements: [{ permissions: ['view', 'upload', 'run_reports'] }],
    });
    await addSshKey(administrator, { name: 'Core processor', publicKey, role: 'bank_operator' });
    return isNew;
  });
}

function quoted(word: string): string {
  return /^[\w@:=./-]+$/.test(word) ? word : `'${word.replaceAll("'", String.raw`'\''`)}'`;
}

/** The host keys are given in a file of their own, so that nothing is added to the visitor's. */
async function describeSignIn(dataFolder: string, keyFile: string, connection: Connection): Promise<string> {
  const { address, userName, hostKeys } = connection;
  invariant(address && userName, 'the demo has SFTP on, and a mailbox');
  const knownHosts = join(dataFolder, 'sftp-known-hosts');
  await writeFile(knownHosts, hostKeys.map(({ publicKey }) => `* ${publicKey}\n`).join(''));
  // This option takes several files, parted by spaces.
  const option = `UserKnownHostsFile=${knownHosts.includes(' ') ? `"${knownHosts}"` : knownHosts}`;
  const words = [
    'sftp',
    '-i',
    keyFile,
    '-o',
    option,
    '-P',
    String(address.port),
    `${userName}@${address.host}`,
  ];
  return `Send files by SFTP as the sample client, or with the user name "bank" as the bank:\n\n  ${words.map(quoted).join(' ')}`;
}

/** Gives the main client and the bank a mailbox, and says how to reach them. Null if a visitor has undone its people. */
export async function stageSftp(dataFolder: string): Promise<string | null> {
  const keyFile = join(dataFolder, 'sftp-key');
  try {
    const [key, treasurer] = [await keptKey(keyFile), await actAs(DEMO_USERS.clientAdmin)];
    if (await openMailboxes(key)) {
      const sshKey = await actorForSshKey(treasurer.clientId, key.sshFingerprint);
      invariant(sshKey, 'the key just added is known');
      await stageSftpTraffic(treasurer, sshKey);
    }
    return await describeSignIn(dataFolder, keyFile, await getConnection(treasurer));
  } catch (error) {
    if (isRefusal(error)) return null;
    throw error;
  }
}
