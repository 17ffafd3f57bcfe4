import { Webhook } from 'standardwebhooks';
import { afterEach, beforeAll, expect, test, vi } from 'vitest';
import { LIMITS } from '@/lib/core/limits';
import { log } from '@/lib/core/log';
import { db } from '@/lib/db/client';
import { auditOf, issueCsv, openBank, upload } from '@/lib/testing/bank';
import { useDatabase } from '@/lib/testing/database';
import { deliverAfterThePause, listen } from '@/lib/testing/webhooks';
import { forgetOldDeliveries } from '../deliveries/forget-old-deliveries';
import { getDelivery } from '../deliveries/get-delivery';
import { resendDelivery, resendUndelivered, sendTest } from '../deliveries/request-delivery';
import { deleteEndpoint, pauseEndpoint, resumeEndpoint } from '../endpoints/change-endpoint-state';
import { editEndpoint } from '../endpoints/edit-endpoint';
import { getEndpoint } from '../endpoints/get-endpoint';
import { rotateSecret } from '../endpoints/rotate-secret';
import { allowHost, withdrawHost } from '../guard/allowed-hosts';
import { deliverWebhooks } from './deliver-webhooks';
import { claimDelivery } from './delivery-queue';
import * as names from '../guard/resolve-host';

vi.spyOn(names, 'resolveHost').mockResolvedValue(['127.0.0.1']);

useDatabase();
// These tests cause failures on purpose.
log.level = 'silent';

let bank;
beforeAll(async () => {
  bank = await openBank();
});
afterEach(() => vi.unstubAllEnvs());

async function listeningClient() {
  const { user, account, clientId } = await bank.addClient();
  let serial = 0;
  const cause = () => upload(user, issueCsv(account, [{ serial: ++serial }]));
  return { user, clientId, cause, ...(await listen(bank, user)) };
}

const verify = (secret, { body, headers }) => new Webhook(secret).verify(body, headers);
const idsOf = (receiver) => receiver.requests.map(({ headers }) => headers['webhook-id']);

test('an event arrives after its receiver was down, and the standard library verifies it', async () => {
  const { user, clientId, cause, receiver, endpoint, deliveries } = await listeningClient();
  receiver.down = true;
  const file = await cause();
  await deliverWebhooks();
  expect(await deliveries()).toMatchObject([{ state: 'queued', attemptCount: 1 }]);
  expect((await getEndpoint(user, endpoint.id)).failingSince).not.toBeNull();

  receiver.down = false;
  await deliverAfterThePause();
  const [request] = receiver.requests;
  expect(verify(endpoint.secret, request)).toEqual({
    type: 'issue_file.finished',
    timestamp: '2026-11-24T15:00:00.000Z',
    data: {
      clientId,
      fileId: file.id,
      status: 'processed',
      itemCount: 1,
      totalCents: 10_000,
      loadedCount: 1,
      skippedCount: 0,
    },
  });
  expect(() =>
    verify(endpoint.secret, { ...request, body: request.body.replace('10000', '90000') }),
  ).toThrow();
  expect(await getDelivery(user, request.headers['webhook-id'])).toMatchObject({
    state: 'delivered',
    body: request.body,
    attempts: [
      { status: 204, failure: null },
      { status: null, failure: 'The connection was closed before an answer came.' },
    ],
  });
  expect((await getEndpoint(user, endpoint.id)).failingSince).toBeNull();
});

test('a delivery is given up after its last attempt, and keeps its ID when it is resent', async () => {
  const { user, cause, receiver, endpoint, deliveries } = await listeningClient();
  receiver.answer = (response) => response.writeHead(500).end('Out of order');
  await cause();
  for (let round = 0; round <= LIMITS.webhookAttempts; round++) await deliverAfterThePause();
  const [failed] = await deliveries();
  expect(failed).toMatchObject({ state: 'failed', lastAttempt: { status: 500, response: 'Out of order' } });

  receiver.answer = (response) => response.end();
  expect(await resendUndelivered(user, endpoint.id)).toEqual({ count: 1 });
  await deliverWebhooks();
  await resendDelivery(user, failed.id);
  await deliverWebhooks();
  expect(idsOf(receiver)).toEqual(Array(LIMITS.webhookAttempts + 2).fill(failed.id));
  expect(await deliveries()).toMatchObject([{ state: 'delivered' }]);
});

test('a redirect is a failure, and is not followed even to an allowed host', async () => {
  const { user, receiver, endpoint, deliveries } = await listeningClient();
  const elsewhere = (await listen(bank, user)).receiver;
  receiver.answer = (response) => response.writeHead(307, { location: elsewhere.url }).end();
  await sendTest(user, endpoint.id);
  await deliverWebhooks();
  expect(await deliveries()).toMatchObject([
    { state: 'failed', lastAttempt: { status: 307, failure: expect.stringMatching(/not followed/) } },
  ]);
  expect(elsewhere.connectionCount).toBe(0);
});

test('a name that resolves to loopback is refused when saved and when delivered to, unless it is allowed', async () => {
  const { user, clientId, cause, receiver, endpoint, deliveries } = await listeningClient();
  const host = `receiver.test:${receiver.port}`;
  const url = `https://${host}/`;
  await expect(editEndpoint(user, endpoint.id, { url })).rejects.toThrow(/does not lead to a public address/);

  const allowed = await allowHost(bank.admin, { host, clientId });
  await editEndpoint(user, endpoint.id, { url });
  await withdrawHost(bank.admin, allowed.id);
  await cause();
  await deliverWebhooks();
  expect((await deliveries())[0].lastAttempt.failure).toMatch(/does not lead to a public address/);
  expect(receiver.connectionCount).toBe(0);

  await allowHost(bank.admin, { host, clientId });
  await editEndpoint(user, endpoint.id, { url: `http://${host}/` });
  await deliverAfterThePause();
  expect(receiver.requests).toMatchObject([{ headers: { host } }]);
});

test('410 disables the endpoint, which then misses events until it is resumed', async () => {
  const { user, cause, receiver, endpoint, deliveries } = await listeningClient();
  receiver.answer = (response) => response.writeHead(410).end();
  await cause();
  await deliverWebhooks();
  await cause();
  expect(await deliveries()).toMatchObject([{ state: 'failed' }]);
  expect(await getEndpoint(user, endpoint.id)).toMatchObject({
    state: 'disabled',
    stateNote: expect.stringMatching(/410/),
  });
  expect((await auditOf(endpoint.id)).at(-1)).toMatchObject({
    action: 'webhook.disabled',
    actorKind: 'system',
  });

  await resumeEndpoint(user, endpoint.id);
  await cause();
  expect(await deliveries()).toHaveLength(2);
});

test('a 410 from a URL that the endpoint has just left loses nothing', async () => {
  const { user, cause, receiver, endpoint, heard } = await listeningClient();
  receiver.answer = async (response) => {
    await editEndpoint(user, endpoint.id, { url: `${receiver.url}?moved` });
    response.writeHead(410).end();
  };
  await cause();
  await heard();
  receiver.answer = (response) => response.end();
  await deliverAfterThePause();
  expect(await heard()).toMatchObject([{ type: 'issue_file.finished' }]);
});

test('a receiver that asks for a rest is sent nothing else meanwhile', async () => {
  const { cause, receiver } = await listeningClient();
  receiver.answer = (response) => response.writeHead(429, { 'retry-after': '3600' }).end();
  await cause();
  await cause();
  await deliverAfterThePause();
  expect(receiver.requests).toHaveLength(1);
});

test("a paused endpoint's events wait, and then come in order", async () => {
  const { user, cause, endpoint, heard } = await listeningClient();
  await pauseEndpoint(user, endpoint.id);
  const files = [await cause(), await cause(), await cause()];
  expect(await heard()).toEqual([]);
  await resumeEndpoint(user, endpoint.id);
  expect((await heard()).map(({ data }) => data.fileId)).toEqual(files.map(({ id }) => id));
});

test('both secrets sign during an overlap, and then the new one alone', async () => {
  const { user, cause, receiver, endpoint } = await listeningClient();
  const signers = async (...secrets) => {
    await cause();
    await deliverWebhooks();
    const verdicts = await Promise.allSettled(
      secrets.map(async (secret) => verify(secret, receiver.requests.at(-1))),
    );
    return verdicts.map(({ status }) => status === 'fulfilled');
  };
  const second = await rotateSecret(user, endpoint.id, {});
  expect(await signers(endpoint.secret, second.secret)).toEqual([true, true]);
  await db().webhookEndpoint.updateMany({ data: { previousSecretUntil: new Date(0) } });
  expect(await signers(endpoint.secret, second.secret)).toEqual([false, true]);
  const third = await rotateSecret(user, endpoint.id, { overlapHours: 0 });
  expect(await signers(second.secret, third.secret)).toEqual([false, true]);
});

test('an endpoint that was sealed under another APP_SECRET says so, and can be mended', async () => {
  const { user, cause, receiver, endpoint, deliveries } = await listeningClient();
  vi.stubEnv('APP_SECRET', 'another secret of at least 32 characters');
  await cause();
  await deliverWebhooks();
  expect((await deliveries())[0].lastAttempt.failure).toMatch(/can no longer be read/);

  await editEndpoint(user, endpoint.id, { url: receiver.url });
  const { secret } = await rotateSecret(user, endpoint.id, { overlapHours: 0 });
  await deliverAfterThePause();
  expect(verify(secret, receiver.requests[0]).type).toBe('issue_file.finished');
});

test('a receiver that hangs has one request open, and holds up no other', async () => {
  const [slow, quick] = [await listeningClient(), await listeningClient()];
  const held = [];
  slow.receiver.answer = (response) => held.push(response);
  await slow.cause();
  await slow.cause();
  const working = deliverWebhooks();
  await vi.waitUntil(() => held.length > 0, 10_000);
  await quick.cause();
  await vi.waitUntil(() => quick.receiver.requests.length === 1, 10_000);
  expect(held).toHaveLength(1);

  slow.receiver.answer = (response) => response.end();
  held[0].end();
  await working;
  expect(await slow.deliveries()).toMatchObject([{ state: 'delivered' }, { state: 'delivered' }]);
});

test('several workers send each event once', async () => {
  const clients = [await listeningClient(), await listeningClient()];
  for (const { user, endpoint } of clients)
    for (let count = 0; count < 10; count++) await sendTest(user, endpoint.id);
  await Promise.all(Array.from({ length: 4 }, () => deliverWebhooks()));
  for (const { receiver, deliveries } of clients)
    expect(idsOf(receiver)).toEqual((await deliveries()).map(({ id }) => id).reverse());
});

test('what a dead worker had claimed is sent once its claim lapses, and a stopping worker claims nothing', async () => {
  const { cause, heard, deliveries } = await listeningClient();
  await cause();
  await deliverWebhooks(AbortSignal.abort());
  expect(await deliveries()).toMatchObject([{ attemptCount: 0 }]);
  await claimDelivery();
  expect(await heard()).toEqual([]);
  await db().webhookEndpoint.updateMany({ data: { busyUntil: new Date(0) } });
  expect(await heard()).toHaveLength(1);
});

test('old deliveries are forgotten, and so is a deleted endpoint, which sends nothing more', async () => {
  const { user, cause, endpoint, deliveries, heard } = await listeningClient();
  await cause();
  await heard();
  await db().webhookDelivery.updateMany({ data: { queuedAt: new Date(0) } });
  await cause();
  await forgetOldDeliveries();
  expect(await deliveries()).toMatchObject([{ state: 'queued' }]);

  await deleteEndpoint(user, endpoint.id);
  expect(await heard()).toEqual([]);
  await expect(getEndpoint(user, endpoint.id)).rejects.toMatchObject({ code: 'not_found' });
  await db().webhookEndpoint.updateMany({ data: { deletedAt: new Date(0) } });
  await forgetOldDeliveries();
  expect(await db().webhookDelivery.count()).toBe(0);
});
