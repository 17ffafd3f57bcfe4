import { hash, verify } from '@node-rs/argon2';
import { z } from 'zod';
import { LIMITS } from '@/lib/core/limits';

export const passwordSchema = z
  .string('Enter a password.')
  .min(LIMITS.passwordMinimumCharacters, `Use at least ${LIMITS.passwordMinimumCharacters} characters.`)
  .max(LIMITS.passwordMaximumCharacters, `Use at most ${LIMITS.passwordMaximumCharacters} characters.`);

/** Argon2id, at the library's default cost, which is the one that OWASP recommends. */
export function hashPassword(password: string): Promise<string> {
  return hash(password.normalize('NFKC'));
}

/** With no hash it does the same work, so that the time taken does not tell who has an account. */
export async function isPassword(
  passwordHash: string | null | undefined,
  password: string,
): Promise<boolean> {
  if (passwordHash) return verify(passwordHash, password.normalize('NFKC'));
  await hashPassword(password);
  return false;
}
