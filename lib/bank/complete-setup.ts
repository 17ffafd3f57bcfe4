import type { z } from 'zod';
import { useUpAccessLink } from '@/lib/access/access-links';
import { passwordSchema } from '@/lib/access/passwords';
import { nameSchema } from '@/lib/core/inputs';
import { transaction } from '@/lib/db/client';
import { setPassword } from '@/lib/sign-in/set-password';
import { bankSetupSchema, foundBank } from './found-bank';

export const completeSetupSchema = bankSetupSchema.extend({
  adminName: nameSchema,
  password: passwordSchema,
});

/** Sets the bank up in a browser, for whoever holds the link that `serve` printed. */
export function completeSetup(
  token: string,
  { password, ...setup }: z.infer<typeof completeSetupSchema>,
): Promise<void> {
  return transaction(async () => {
    await useUpAccessLink(token);
    const { adminId } = await foundBank(setup, 'live');
    await setPassword(adminId, password);
  });
}
