import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { findAccount } from '@/lib/clients/find-account';
import { transaction } from '@/lib/db/client';
import { resendUndelivered, sendTest } from '@/lib/webhooks/deliveries/request-delivery';
import { deleteEndpoint, pauseEndpoint } from '@/lib/webhooks/endpoints/change-endpoint-state';
import { createEndpoint } from '@/lib/webhooks/endpoints/create-endpoint';
import { listEndpoints } from '@/lib/webhooks/endpoints/list-endpoints';
import { eventsOffered } from '@/lib/webhooks/event-catalog';
import { allowHost, listAllowedHosts, withdrawHost } from '@/lib/webhooks/guard/allowed-hosts';
import { deliverWebhooks } from '@/lib/webhooks/sending/deliver-webhooks';
import { ACCOUNTS } from './sample-bank/accounts';
import { actAs } from './sample-bank/cast';
import { DEMO_USERS } from './sign-ins';

const LOOPBACK = '127.0.0.1';

/** The second request, so that the test succeeds and a real event needs another attempt. */
const FAILING_REQUEST = 2;

async function startReceiver(): Promise<Server> {
  let count = 0;
  const server = createServer((request, response) => {
    const fails = ++count === FAILING_REQUEST;
    request.resume().on('end', () => {
      response.writeHead(fails ? 500 : 200).end(fails ? 'The ledger is being backed up.' : 'Received.');
    });
  });
  await once(server.listen(0, LOOPBACK), 'listening');
  return server;
}

async function withdrawHosts(): Promise<void> {
  const administrator = await actAs(DEMO_USERS.bankAdmin);
  for (const { id } of await listAllowedHosts(administrator)) await withdrawHost(administrator, id);
}

/** It first clears away what a start that was cut short may have left. */
function openEndpoint(host: string): Promise<string> {
  return transaction(async () => {
    const treasurer = await actAs(DEMO_USERS.clientAdmin);
    for (const { id } of (await listEndpoints(treasurer, {})).data) await deleteEndpoint(treasurer, id);
    await withdrawHosts();

    const { clientId } = await findAccount(treasurer, ACCOUNTS.payables.number);
    await allowHost(await actAs(DEMO_USERS.bankAdmin), { host, clientId });
    const { id } = await createEndpoint(treasurer, {
      name: 'Accounting system',
      url: `http://${host}/positive-pay`,
      events: eventsOffered(clientId).map(({ type }) => type),
    });
    await sendTest(treasurer, id);
    return id;
  });
}

/**
 * Really delivers the events of `work`, to a receiver on this machine that lasts no longer. The endpoint is then
 * paused and its host withdrawn, so that even resuming it sends nothing to whatever has that port next.
 */
export async function stageWebhook(work: () => Promise<void>): Promise<void> {
  const receiver = await startReceiver();
  try {
    const id = await openEndpoint(`${LOOPBACK}:${(receiver.address() as AddressInfo).port}`);
    await work();
    const treasurer = await actAs(DEMO_USERS.clientAdmin);
    await deliverWebhooks();
    await resendUndelivered(treasurer, id);
    await deliverWebhooks();
    await transaction(async () => {
      await pauseEndpoint(treasurer, id);
      await withdrawHosts();
    });
  } finally {
    receiver.close();
  }
}
