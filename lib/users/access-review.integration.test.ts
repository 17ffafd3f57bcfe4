import { text } from 'node:stream/consumers';
import Papa from 'papaparse';
import { beforeAll, expect, test } from 'vitest';
import { createClient } from '@/lib/clients/create-client';
import { LIMITS } from '@/lib/core/limits';
import { db } from '@/lib/db/client';
import { openBank } from '@/lib/testing/bank';
import { useDatabase } from '@/lib/testing/database';
import { addStaffedClient, on, outcomeOf } from '@/lib/testing/people';
import { createApiKey } from './create-api-key';
import { disableUser } from './disable-user';
import { exportAccessReview } from './export-access-review';
import { reviewAccess } from './review-access';

useDatabase();

let bank, client;
beforeAll(async () => {
  bank = await openBank('2026-01-05T15:00:00Z');
  client = await addStaffedClient(bank);
});

async function csvOf(actor, scope = {}) {
  const { bytes } = await exportAccessReview(actor, scope);
  return Papa.parse(await text(bytes), { header: true, skipEmptyLines: true }).data;
}

test('access that nobody has used for long is dormant', async () => {
  const { clientId, admin, addUser } = await addStaffedClient(bank);
  const [idle, gone] = [await addUser(), await addUser()];
  const lastSignInAt = new Date(Date.now() - (LIMITS.dormantDays + 1) * 86_400_000);
  await db().user.updateMany({ where: { id: { in: [idle.id, gone.id] } }, data: { lastSignInAt } });
  await disableUser(admin, gone.id);
  const unused = await createApiKey(admin, { name: 'Unused' });
  await bank.setClockWithoutJobs('2026-05-05T15:00:00Z');
  await bank.addUser({ role: 'client_user', clientId });

  const [{ users, apiKeys }] = (await reviewAccess(admin, {})).data;
  expect([...users, ...apiKeys].filter(({ dormant }) => dormant).map(({ id }) => id)).toEqual([
    idle.id,
    unused.id,
  ]);
});

test('the CSV has a row for each account, in which a name stays text', async () => {
  const { admin, payroll, PAYROLL } = client;
  await createApiKey(admin, { name: '=1+1', entitlements: [on(null, 'view'), on(payroll, 'void')] });
  expect(await csvOf(admin)).toMatchObject([
    { kind: 'user', name: admin.name, second_factor: 'no', account: 'All accounts', approve: 'yes' },
    { kind: 'api_key', name: "'=1+1", account: 'All accounts', view: 'yes', void: 'no' },
    { kind: 'api_key', name: "'=1+1", account: PAYROLL, view: 'yes', void: 'yes' },
  ]);
});

test('each role reviews its own part, however many clients there are', async () => {
  for (let n = 0; n < LIMITS.accessReviewClients; n++) await createClient(bank.admin, { name: `Alder ${n}` });
  const [auditor, operator] = [
    await bank.addUser({ role: 'auditor' }),
    await bank.addUser({ role: 'bank_operator' }),
  ];
  const everyone = (await db().user.count()) + (await db().apiKey.count());
  const rows = await csvOf(auditor);
  expect(rows.filter(({ account }) => account === 'All accounts')).toHaveLength(everyone);
  expect(rows.find(({ role }) => role === 'auditor')).toMatchObject({ client: '', view: 'yes', void: 'no' });
  expect(await csvOf(operator)).toEqual(rows.filter((row) => row.client !== ''));

  expect((await reviewAccess(auditor, { limit: 1 })).data).toMatchObject([{ clientId: null }]);

  const other = await addStaffedClient(bank);
  expect([
    await outcomeOf(reviewAccess(other.admin, { clientId: client.clientId })),
    await outcomeOf(reviewAccess(operator, { clientId: 'bank' })),
    await outcomeOf(reviewAccess(await other.addUser(on(null, 'run_reports')), {})),
  ]).toEqual(['not_found', 'forbidden', 'forbidden']);
});
