import { createAchRule } from '@/lib/ach/rules/create-rule';
import { updateClient } from '@/lib/clients/update-client';
import { addMappingOfEveryType, openBank } from '@/lib/testing/bank';
import { ACCOUNTS, type Client, CLIENTS } from '../world';

async function setUp(bank, client: Client) {
  const accounts = ACCOUNTS.filter((account) => account.client === client);
  const { clientId, user } = await bank.addClient(
    ...accounts.map(({ client, rules, ...settings }) => settings),
  );
  for (const { number, rules } of accounts)
    for (const rule of rules) await createAchRule(user, { account: number, ...rule });
  if (Number.isFinite(client.approvalFromCents)) {
    await updateClient(bank.admin, clientId, {
      approvalKinds: ['upload', 'manual_issue', 'pay_decision'],
      approvalThresholdCents: client.approvalFromCents,
    });
  }
  const colleague = await bank.addUser({ role: 'client_admin', clientId });
  return { clientId, user, colleague, mappingId: await addMappingOfEveryType(clientId) };
}

/** The simulated bank in the real product, and the IDs that the product gives to what the steps name. */
export async function openProduct(now: number) {
  const bank = await openBank(new Date(now).toISOString());
  const clients = new Map<Client, Awaited<ReturnType<typeof setUp>>>();
  for (const client of CLIENTS) clients.set(client, await setUp(bank, client));
  return {
    bank,
    clients,
    files: new Map<string, { id: string; client?: Client }>(),
    exceptions: new Map<string, { id: string; client: Client }>(),
  };
}

export type Product = Awaited<ReturnType<typeof openProduct>>;

/** Every page of a list. */
export async function readAll(list, ...leading) {
  const all = [];
  let cursor;
  do {
    const page = await list(...leading, { cursor, limit: 1000 });
    all.push(...page.data);
    cursor = page.nextCursor;
  } while (cursor);
  return all;
}
