import { beforeAll, expect, test, vi } from 'vitest';
import { closeClient, reopenClient } from '@/lib/clients/closing/close-client';
import { parseInput } from '@/lib/core/inputs';
import { LIMITS } from '@/lib/core/limits';
import { db } from '@/lib/db/client';
import { auditOf, openBank } from '@/lib/testing/bank';
import { useDatabase } from '@/lib/testing/database';
import { addStaffedClient, on, outcomeOf } from '@/lib/testing/people';
import { listen } from '@/lib/testing/webhooks';
import { disableUser } from '@/lib/users/disable-user';
import { editUser } from '@/lib/users/edit-user';
import { setEntitlements } from '@/lib/users/set-entitlements';
import { getDelivery } from '../deliveries/get-delivery';
import { listDeliveries } from '../deliveries/list-deliveries';
import { sendTest } from '../deliveries/request-delivery';
import { allowHost } from '../guard/allowed-hosts';
import { deleteEndpoint, pauseEndpoint, resumeEndpoint } from './change-endpoint-state';
import { createEndpoint, createEndpointSchema } from './create-endpoint';
import { editEndpoint } from './edit-endpoint';
import { getEndpoint } from './get-endpoint';
import { rotateSecret } from './rotate-secret';
import * as names from '../guard/resolve-host';

vi.spyOn(names, 'resolveHost').mockResolvedValue(['127.0.0.1']);

useDatabase();

let bank;
beforeAll(async () => {
  bank = await openBank();
});

async function listeningClient(settings?) {
  const client = await addStaffedClient(bank);
  const maker = await client.addAdmin();
  return { ...client, maker, ...(await listen(bank, maker, settings)) };
}

async function add(actor, input) {
  return createEndpoint(
    actor,
    parseInput(createEndpointSchema, { name: 'ERP', events: ['exceptions.opened'], paused: true, ...input }),
  );
}

test('bad input is refused at its field', async () => {
  const { admin, receiver } = await listeningClient();
  const refusalOf = (input) => add(admin, { url: receiver.url, ...input }).catch(({ fields }) => fields);
  expect(await refusalOf({ url: 'receiver.test' })).toEqual({ url: expect.stringMatching(/whole URL/) });
  expect(await refusalOf({ url: `ftp://${receiver.host}` })).toEqual({
    url: expect.stringMatching(/whole URL/),
  });
  expect(await refusalOf({ url: `http://a:b@${receiver.host}` })).toEqual({
    url: expect.stringMatching(/password/),
  });
  expect(await refusalOf({ events: [] })).toEqual({ events: 'Choose at least one event.' });
  expect(await refusalOf({ events: ['endpoint.test'] })).toEqual({
    'events.0': expect.stringMatching(/^Give one of/),
  });
  expect(await refusalOf({ events: ['outgoing_file.ready'] })).toEqual({
    events: expect.stringMatching(/bank's own/),
  });
});

test('a host that is allowed for one side is not for another', async () => {
  const [client, core] = [await listeningClient(), await listen(bank, bank.admin)];
  const outsider = (await bank.addClient()).user;
  expect(await outcomeOf(add(client.admin, { url: core.receiver.url }))).toBe('invalid');
  expect(await outcomeOf(add(outsider, { url: client.receiver.url }))).toBe('invalid');
  expect(await outcomeOf(allowHost(bank.admin, { host: core.receiver.host }))).toBe('already_allowed');
});

test('a side has a limited number of endpoints', async () => {
  const { admin, receiver, endpoint } = await listeningClient();
  const attempts = Array.from({ length: LIMITS.webhookEndpoints }, () =>
    outcomeOf(add(admin, { url: receiver.url })),
  );
  expect((await Promise.all(attempts)).filter((outcome) => outcome !== 'done')).toEqual([
    'too_many_endpoints',
  ]);
  await deleteEndpoint(admin, endpoint.id);
  expect(await outcomeOf(add(admin, { url: receiver.url }))).toBe('done');
});

test('an admin who sees only some accounts can stop an endpoint, and do nothing else', async () => {
  const { admin, addAdmin, payables, payroll, receiver, endpoint } = await listeningClient();
  const narrow = await addAdmin(on(payables, 'view'), on(payroll, 'view'));
  const delivery = await sendTest(admin, endpoint.id);
  await pauseEndpoint(narrow, endpoint.id);
  const attempts = [
    add(narrow, { url: receiver.url }),
    editEndpoint(narrow, endpoint.id, { url: receiver.url }),
    resumeEndpoint(narrow, endpoint.id),
    rotateSecret(narrow, endpoint.id, {}),
    listDeliveries(narrow, { endpointId: endpoint.id }),
    getDelivery(narrow, delivery.id),
  ];
  expect(await Promise.all(attempts.map(outcomeOf))).toEqual(attempts.map(() => 'forbidden'));
});

test.each([
  ['is disabled', ({ admin, maker }) => disableUser(admin, maker.id)],
  ['is no longer an admin', ({ admin, maker }) => editUser(admin, maker.id, { role: 'client_user' })],
  [
    'loses sight of an account',
    ({ admin, maker, payables }) =>
      setEntitlements(admin, maker.id, { entitlements: [on(payables, 'view')] }),
  ],
])('an endpoint is disabled when its maker %s, until another takes it on', async (_case, change) => {
  const client = await listeningClient();
  const { admin, endpoint } = client;
  await change(client);
  expect(await getEndpoint(admin, endpoint.id)).toMatchObject({ state: 'disabled' });
  expect(await resumeEndpoint(admin, endpoint.id)).toMatchObject({
    state: 'active',
    stateNote: null,
    makerId: admin.id,
  });
});

test('it outlasts a change that leaves its maker the right, and is tied to whoever gives it a new URL', async () => {
  const { admin, maker, receiver, endpoint } = await listeningClient();
  await setEntitlements(admin, maker.id, { entitlements: [on(null, 'view')] });
  await editEndpoint(admin, endpoint.id, { url: receiver.url });
  await disableUser(admin, maker.id);
  expect(await getEndpoint(admin, endpoint.id)).toMatchObject({ state: 'active', makerId: admin.id });
});

test('closing a client disables its endpoints, and reopening it does not bring them back', async () => {
  const { clientId, receiver, endpoint } = await listeningClient();
  await closeClient(bank.admin, clientId);
  expect(await outcomeOf(resumeEndpoint(bank.admin, endpoint.id))).toBe('client_closed');
  expect(await outcomeOf(add(bank.admin, { clientId, url: receiver.url }))).toBe('client_closed');
  await reopenClient(bank.admin, clientId);
  expect(await getEndpoint(bank.admin, endpoint.id)).toMatchObject({ state: 'disabled' });
});

test("every change is audited, and neither a secret nor a URL's token is kept in the clear", async () => {
  const { admin, receiver, endpoint, heard } = await listeningClient({ query: '?code=first-token' });
  await editEndpoint(admin, endpoint.id, { name: 'Ledger', url: `${receiver.url}?code=second-token` });
  const { secret } = await rotateSecret(admin, endpoint.id, {});
  receiver.answer = (response) =>
    response.writeHead(response.req.url.endsWith('second-token') ? 200 : 401).end();
  const delivery = await sendTest(admin, endpoint.id);
  await heard();
  expect(await getDelivery(admin, delivery.id)).toMatchObject({ state: 'delivered' });
  const stored = [await db().webhookEndpoint.findMany(), await getEndpoint(admin, endpoint.id)];
  await pauseEndpoint(admin, endpoint.id);
  await deleteEndpoint(admin, endpoint.id);

  const entries = await auditOf(endpoint.id);
  expect(entries.map(({ action }) => action.replace('webhook.', '')).join(' ')).toBe(
    'created moved changed secret_rotated tested paused deleted',
  );
  const kept = JSON.stringify([
    stored,
    entries.map(({ summary, before, after }) => [summary, before, after]),
  ]);
  for (const hidden of ['-token', endpoint.secret.slice(6), secret.slice(6)])
    expect(kept).not.toContain(hidden);
});
