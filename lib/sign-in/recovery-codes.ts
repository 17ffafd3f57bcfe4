import { Secret } from 'otpauth';
import { z } from 'zod';
import { hashToken } from '@/lib/access/secrets';
import { LIMITS } from '@/lib/core/limits';
import { db } from '@/lib/db/client';

/** 120 random bits, which need no slow hash. */
const CODE_BYTES = 15;

export const recoveryCodesSchema = z.object({
  recoveryCodes: z.array(z.string()).describe('Each works once. They are never shown again.'),
});
export type RecoveryCodes = z.infer<typeof recoveryCodesSchema>;

export async function replaceRecoveryCodes(userId: string): Promise<RecoveryCodes> {
  const codes = Array.from({ length: LIMITS.recoveryCodes }, () => new Secret({ size: CODE_BYTES }).base32);
  await db().recoveryCode.deleteMany({ where: { userId } });
  await db().recoveryCode.createMany({ data: codes.map((code) => ({ userId, codeHash: hashToken(code) })) });
  return { recoveryCodes: codes.map((code) => code.replace(/.{6}(?!$)/g, '$&-')) };
}

export async function spendRecoveryCode(userId: string, code: string): Promise<boolean> {
  const { count } = await db().recoveryCode.deleteMany({ where: { userId, codeHash: hashToken(code) } });
  return count === 1;
}
