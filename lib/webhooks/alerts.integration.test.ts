import { beforeAll, expect, test } from 'vitest';
import { closeClient } from '@/lib/clients/closing/close-client';
import { LIMITS } from '@/lib/core/limits';
import { log } from '@/lib/core/log';
import { db } from '@/lib/db/client';
import { getAlertSettings } from '@/lib/notifications/get-alert-settings';
import { issueCsv, openBank, upload } from '@/lib/testing/bank';
import { useDatabase } from '@/lib/testing/database';
import { addStaffedClient, on } from '@/lib/testing/people';
import { deliverAfterThePause, listen } from '@/lib/testing/webhooks';
import { disableUser } from '@/lib/users/disable-user';
import { sendTest } from './deliveries/request-delivery';

useDatabase();
// These tests cause failures on purpose.
log.level = 'silent';

let bank;
beforeAll(async () => {
  bank = await openBank();
});

/** Who has been alerted to an endpoint, with what. */
function alertsAbout({ id }) {
  return db().alert.findMany({
    where: { path: `/webhooks/${id}`, mail: { isNot: null } },
    orderBy: { id: 'asc' },
  });
}

test("a client's admins hear once for an outage, however many events it costs", async () => {
  const { admin, addUser, payables } = await addStaffedClient(bank);
  await addUser(on(null, 'view'));
  const { receiver, endpoint } = await listen(bank, admin);
  let serial = 0;
  const lastAttemptGets = async (status) => {
    receiver.answer = (response) => response.writeHead(status).end();
    await upload(admin, issueCsv(payables, [{ serial: ++serial }]));
    await db().webhookDelivery.updateMany({ data: { attemptCount: LIMITS.webhookAttempts - 1 } });
    await deliverAfterThePause();
    return (await alertsAbout(endpoint)).length;
  };
  const moveBack = (days) => db().$executeRaw`
    UPDATE webhook_endpoints SET alerted_at = alerted_at - make_interval(days => ${days}),
      failing_since = failing_since - make_interval(days => ${days})`;

  receiver.answer = (response) => response.writeHead(500).end();
  await sendTest(admin, endpoint.id);
  await deliverAfterThePause();
  expect(await alertsAbout(endpoint)).toEqual([]);

  expect([await lastAttemptGets(500), await lastAttemptGets(500)]).toEqual([1, 1]);
  await moveBack(2);
  expect(await lastAttemptGets(500)).toBe(1);
  expect([await lastAttemptGets(200), await lastAttemptGets(500)]).toEqual([1, 2]);
  expect([await lastAttemptGets(200), await lastAttemptGets(500)]).toEqual([2, 2]);
  expect((await alertsAbout(endpoint))[0]).toMatchObject({
    userId: admin.id,
    title: 'The webhook endpoint “ERP” is missing events',
  });
});

test("the bank's admins alone hear that its endpoint answered 410", async () => {
  const { user, account } = await bank.addClient();
  const [admin] = [await bank.addUser({ role: 'bank_admin' }), await bank.addUser({ role: 'bank_operator' })];
  const { receiver, endpoint, heard } = await listen(bank, admin);
  receiver.answer = (response) => response.writeHead(410).end();
  for (const serial of [1, 2]) await upload(user, issueCsv(account, [{ serial }]));
  await heard();
  const alerts = await alertsAbout(endpoint);
  const admins = await db().user.findMany({ where: { role: 'bank_admin' } });
  expect(alerts.map(({ userId }) => userId).sort()).toEqual(admins.map(({ id }) => id).sort());
  expect(alerts[0].message).toContain('410 Gone');
});

test('the admins who remain hear that its maker has left, and nobody hears when the client is closed', async () => {
  const { clientId, admin, addAdmin } = await addStaffedClient(bank);
  const maker = await addAdmin();
  const [orphaned, other] = [await listen(bank, maker), await listen(bank, admin)];
  await disableUser(admin, maker.id);
  await closeClient(bank.admin, clientId);
  expect(await alertsAbout(orphaned.endpoint)).toMatchObject([
    { userId: admin.id, message: expect.stringContaining(maker.name) },
  ]);
  expect(await alertsAbout(other.endpoint)).toEqual([]);
});

test('only admins are offered the alert', async () => {
  const { admin, addUser } = await addStaffedClient(bank);
  const staff = [await bank.addUser({ role: 'bank_admin' }), await bank.addUser({ role: 'bank_operator' })];
  const offered = [];
  for (const person of [admin, await addUser(on(null, 'view')), ...staff]) {
    const { choices } = await getAlertSettings(person, person.id);
    offered.push(choices.some(({ kind }) => kind === 'webhook_failed'));
  }
  expect(offered).toEqual([true, false, true, false]);
});
