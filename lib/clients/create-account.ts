import type { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { invariant } from '@/lib/core/errors';
import { idSchema } from '@/lib/core/inputs';
import { transaction } from '@/lib/db/client';
import { addAccounts, newAccountSchema } from './add-accounts';
import { refuseClash } from './find-clashes';
import { holdOpenClient } from './hold-client';

export const createAccountSchema = newAccountSchema.extend({ clientId: idSchema });

export function createAccount(
  actor: Actor,
  input: z.infer<typeof createAccountSchema>,
): Promise<{ id: string }> {
  return transaction(async () => {
    const client = await holdOpenClient(actor, input.clientId);
    const wanted = { ...input, clientId: client.id };
    await refuseClash(wanted);
    const [account] = await addAccounts(actor, [wanted]);
    invariant(account, 'an account that was not refused has been added');
    return { id: account.id };
  });
}
