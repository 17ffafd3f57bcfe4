import type { Actor } from '@/lib/access/actor';
import { maySomewhere } from '@/lib/access/authorize';
import { describeAccount } from '@/lib/clients/account-label';
import { accountChoices } from '@/lib/clients/account-choices';
import type { MappingChoice } from '@/lib/mappings/find-mapping';
import { mappingChoices } from '@/lib/mappings/mapping-choices';
import { paidItemMappings } from '@/lib/mappings/paid-item-mappings';

export interface FolderChoices {
  mappings: { choice: MappingChoice; name: string }[];
  /** Names by ID. */
  accounts: Record<string, string>;
}

/** What a folder can be tied to. The caller has checked that the actor may change that side's folders. */
export async function folderChoices(actor: Actor, clientId: string | null): Promise<FolderChoices> {
  if (clientId === null) {
    const mappings = (await paidItemMappings()).map(({ id, name }) => ({ choice: { mappingId: id }, name }));
    return { mappings, accounts: {} };
  }
  const accounts = maySomewhere(actor, 'upload') ? await accountChoices(actor, 'upload') : [];
  return {
    mappings: (await mappingChoices(clientId)).map(({ choice, name }) => ({ choice, name })),
    accounts: Object.fromEntries(
      accounts
        .filter((account) => account.clientId === clientId)
        .map((account) => [account.id, describeAccount(account)]),
    ),
  };
}
