import { z } from 'zod';
import { useUpAccessLink } from '@/lib/access/access-links';
import { SYSTEM } from '@/lib/access/actor';
import { passwordSchema } from '@/lib/access/passwords';
import { nameSchema } from '@/lib/core/inputs';
import { transaction } from '@/lib/db/client';
import { setPassword } from '@/lib/sign-in/set-password';
import { bankSetupSchema, foundBank } from './found-bank';
import { keepLogo } from './change-logo';

export const completeSetupSchema = bankSetupSchema.extend({
  adminName: nameSchema,
  password: passwordSchema,
  logo: z.instanceof(Uint8Array, { error: 'Choose a picture.' }).optional(),
});

/** Sets the bank up in a browser, for whoever holds the link that `serve` printed. */
export function completeSetup(
  token: string,
  { password, logo, ...setup }: z.infer<typeof completeSetupSchema>,
): Promise<void> {
  return transaction(async () => {
    await useUpAccessLink(token);
    const { adminId } = await foundBank(setup, 'live');
    if (logo) await keepLogo(SYSTEM, logo);
    await setPassword(adminId, password);
  });
}
