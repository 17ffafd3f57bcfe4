import ssh2, { type PublicKeyAuthContext } from 'ssh2';
import type { Actor } from '@/lib/access/actor';
import { findKeyHolder } from '@/lib/mailboxes/keys/sign-in';

/**
 * Whom an offered key stands for. An offer without a signature only asks whether the key would do, and
 * signs nobody in.
 */
export async function authenticate(offer: PublicKeyAuthContext): Promise<Actor | null> {
  const { username, key, hashAlgo, signature, blob } = offer;
  // An RSA signature that names no hash is made with SHA-1.
  if (key.algo === 'ssh-rsa' && hashAlgo === undefined) return null;
  const actor = await findKeyHolder(username, key.data);
  if (!actor) return null;

  const parsed = ssh2.utils.parseKey(key.data);
  if (parsed instanceof Error || parsed.type !== key.algo) return null;
  if (!signature || !blob) return actor;
  // Whatever its type says, this answers a malformed signature with an Error.
  const verdict: unknown = parsed.verify(blob, signature, hashAlgo);
  return verdict === true ? actor : null;
}
