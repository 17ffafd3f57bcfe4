import ssh2 from 'ssh2';
import { expect, test, vi } from 'vitest';
import { generateKeyPair } from './key-pair';

test("a key that ssh2's generator has spoilt is made again", () => {
  const generate = vi.spyOn(ssh2.utils, 'generateKeyPairSync');
  generate.mockReturnValueOnce({ private: 'spoilt', public: 'spoilt' });

  const { privateKey, publicKey } = generateKeyPair('ed25519');

  const signature = ssh2.utils.parseKey(privateKey).sign('text');
  expect(ssh2.utils.parseKey(publicKey).verify('text', signature)).toBe(true);
});
