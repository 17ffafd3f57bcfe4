import { createAccessLink } from '@/lib/access/access-links';
import { SYSTEM } from '@/lib/access/actor';
import { transaction } from '@/lib/db/client';
import { addApiKey } from '@/lib/users/add-api-key';
import { type BankSetup, foundBank } from './found-bank';

export { bankSetupSchema } from './found-bank';

/** Sets the bank up from the command line, for whoever holds the database. */
export function createBank({
  sandbox,
  ...setup
}: BankSetup & { sandbox: boolean }): Promise<{ apiKey: string; setupUrl: string }> {
  return transaction(async () => {
    const { adminId } = await foundBank(setup, sandbox ? 'sandbox' : 'live');
    const { key } = await addApiKey(SYSTEM, { name: 'Set-up key', role: 'bank_admin', clientId: null }, []);
    return { apiKey: key, setupUrl: await createAccessLink(adminId) };
  });
}
