import { seal, unseal } from '@/lib/access/secrets';
import { StartupError } from '@/lib/core/startup-error';
import { db } from '@/lib/db/client';
import { generateKeyPair } from './key-pair';

const PURPOSE = 'sftp host key';

/** Older file transfer products know no Ed25519. */
const ALGORITHMS = ['ed25519', 'ecdsa'] as const;

/** The private keys. Of two servers that start together, the first to write decides them. */
export async function keptHostKeys(): Promise<string[]> {
  const fresh = ALGORITHMS.map(generateKeyPair).map((pair) => ({
    ...pair,
    privateKey: seal(PURPOSE, pair.privateKey),
  }));
  await db().hostKey.createMany({ data: fresh, skipDuplicates: true });
  const kept = await db().hostKey.findMany({ orderBy: { type: 'desc' } });
  try {
    return kept.map(({ privateKey }) => unseal(PURPOSE, privateKey));
  } catch {
    throw new StartupError(
      'The SFTP host keys were kept under another APP_SECRET: set that one again, or empty the host_keys table to make new keys.',
    );
  }
}
