import { createPublicKey } from 'node:crypto';
import ssh2, { type ParsedKey } from 'ssh2';
import { invalid, type Refusal } from '@/lib/core/errors';
import { LIMITS } from '@/lib/core/limits';

const MAKE_ANOTHER = 'Make a new key with “ssh-keygen -t ed25519”.';

function refuse(message: string): Refusal {
  return invalid('publicKey', message);
}

/** Null for a key that has the right form, and that could never verify a signature. */
function detailsOf(key: ParsedKey): { modulusLength?: number } | null {
  try {
    return createPublicKey(key.getPublicPEM()).asymmetricKeyDetails ?? {};
  } catch {
    return null;
  }
}

/** ssh2 reads the block of RFC 4716 for RSA alone, so it is given what the block holds. */
function unwrapBlock(text: string): Buffer | null {
  const [, body] =
    /^---- BEGIN SSH2 PUBLIC KEY ----([^]*?)---- END SSH2 PUBLIC KEY ----\s*$/.exec(text) ?? [];
  const lines = body?.replace(/\\\r?\n/g, '').split('\n');
  return lines ? Buffer.from(lines.filter((line) => !line.includes(':')).join(''), 'base64') : null;
}

/** Takes OpenSSH's one line or the block of RFC 4716, and answers with the key in SSH's own encoding. */
export function readPublicKey(text: string): Buffer {
  if (/PRIVATE KEY|PuTTY-User-Key-File/.test(text))
    throw refuse(
      'That is a private key, which must never leave its machine. Make a new pair, and paste the file that ends in .pub.',
    );
  if (/\n\s*(ssh-|ecdsa-|---- BEGIN)/.test(text)) throw refuse('Add one key at a time.');

  const key = ssh2.utils.parseKey(unwrapBlock(text) ?? text);
  const details = key instanceof Error || key.type.includes('-cert-') ? null : detailsOf(key);
  if (!(key instanceof Error) && key.type === 'ssh-dss')
    throw refuse(`DSA keys are too weak. ${MAKE_ANOTHER}`);
  if (key instanceof Error || !details)
    throw refuse(
      'That is not an Ed25519, ECDSA or RSA public key. Paste the whole of the file that ends in .pub.',
    );
  const { modulusLength: bits = Infinity } = details;
  if (bits < LIMITS.sshRsaMinimumBits)
    throw refuse(`An RSA key needs ${LIMITS.sshRsaMinimumBits} bits, and this has ${bits}. ${MAKE_ANOTHER}`);
  return key.getPublicSSH();
}
