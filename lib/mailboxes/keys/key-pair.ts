import ssh2 from 'ssh2';

export interface KeyPair {
  type: string;
  /** The type, a space, and the key in base64. */
  publicKey: string;
  privateKey: string;
}

export function generateKeyPair(algorithm: 'ed25519' | 'ecdsa'): KeyPair {
  for (;;) {
    const pair =
      algorithm === 'ecdsa'
        ? ssh2.utils.generateKeyPairSync(algorithm, { bits: 256 })
        : ssh2.utils.generateKeyPairSync(algorithm);
    // The generator drops an Ed25519 key's leading zero byte, which spoils one key in 256.
    const parsed = ssh2.utils.parseKey(pair.private);
    if (!(parsed instanceof Error))
      return { type: parsed.type, publicKey: pair.public.trim(), privateKey: pair.private };
  }
}
