import { beforeAll, expect, test } from 'vitest';
import { closeAccount } from '@/lib/clients/closing/close-account';
import { findAccount } from '@/lib/clients/find-account';
import { updateClient } from '@/lib/clients/update-client';
import { addDays } from '@/lib/core/dates';
import { LIMITS } from '@/lib/core/limits';
import { instantIn } from '@/lib/core/time-zone';
import { db } from '@/lib/db/client';
import { storeFile } from '@/lib/files/store-file';
import { processIssueFile } from '@/lib/issues/loading/process-issue-file';
import { submitIssueFile } from '@/lib/issues/submit-issue-file';
import { deleteMapping } from '@/lib/mappings/delete-mapping';
import { changeAlertSettings } from '@/lib/notifications/change-alert-settings';
import { addMappingOfEveryType, auditOf, issueCsv, openBank, upload } from '@/lib/testing/bank';
import { useDatabase } from '@/lib/testing/database';
import { alertToMissedFiles } from './alert-to-missed-files';
import { deleteExpectation } from './delete-expectation';
import { getExpectation } from './get-expectation';
import { changeExpectation, createExpectation } from './save-expectation';
import { WEEKDAYS } from './vocabulary';

useDatabase();

const DAILY = { name: 'Payroll', dueTime: '16:00', weekdays: [...WEEKDAYS] };

let bank;
let monday = '2027-01-04';
beforeAll(async () => {
  bank = await openBank('2027-01-04T15:00:00Z');
});

/** The clock only moves forward, so each test has a week of its own, and begins on its Monday at nine. */
async function begin(terms = () => ({})) {
  await db().fileExpectation.deleteMany();
  monday = addDays(monday, 7);
  const at = (days, time) => instantIn('America/Chicago', addDays(monday, days), time);
  await bank.setClock(at(0, '09:00'));
  const client = await bank.addClient({}, {});
  const { id } = await createExpectation(client.user, { ...DAILY, ...(await terms(client)) });
  return { ...client, id, at };
}

const alertsOf = ({ id }) =>
  db().alert.findMany({
    where: { userId: id, kind: 'file_missed' },
    include: { mail: true },
    orderBy: { id: 'asc' },
  });

test('a missed file raises one alert at its time, however many workers look', async () => {
  const { user, id, at } = await begin();
  await bank.setClock(at(0, '15:59'));
  expect(await alertsOf(user)).toEqual([]);

  await bank.setClockWithoutJobs(at(0, '16:00'));
  await Promise.all([alertToMissedFiles(), alertToMissedFiles(), alertToMissedFiles()]);
  await bank.setClock(at(1, '15:00'));

  expect(await alertsOf(user)).toMatchObject([
    { title: 'The expected file “Payroll” has not come', inProduct: true, mail: { state: 'queued' } },
  ]);
  expect(await getExpectation(user, id)).toMatchObject({
    lastMissedAt: at(0, '16:00').toISOString(),
    nextDueAt: at(1, '16:00').toISOString(),
  });
});

test('days of downtime make one alert, for the latest', async () => {
  const { user, at } = await begin();
  await bank.setClock(at(4, '10:00'));
  expect(await alertsOf(user)).toMatchObject([{ facts: [{ value: expect.stringMatching(/^Thursday/) }] }]);
});

test('nothing is missed before an expectation was made, moved, or on a day that it leaves out', async () => {
  const { user, id, at } = await begin(() => ({ dueTime: '08:00', weekdays: ['monday', 'wednesday'] }));
  await bank.setClock(at(1, '12:00'));
  await changeExpectation(user, id, { ...DAILY, dueTime: '11:00' });
  await bank.setClock(at(2, '10:59'));
  expect(await alertsOf(user)).toEqual([]);
  await bank.setClock(at(2, '11:00'));
  expect(await alertsOf(user)).toHaveLength(1);
});

test("an accepted file keeps its own day's time, and not the next day's", async () => {
  const { user, account, at } = await begin();
  await upload(user, issueCsv(account, [{ serial: 1 }]));
  await bank.setClock(at(0, '17:00'));
  expect(await alertsOf(user)).toEqual([]);

  await upload(user, issueCsv(account, [{ serial: 2 }]));
  await bank.setClock(at(1, '16:00'));
  expect(await alertsOf(user)).toHaveLength(1);
});

test.each([
  [['09:30'], ['Payroll']],
  [['09:30', '09:45'], []],
  [['09:30', '15:00'], []],
  [['15:00'], ['Vendors']],
])('of two files due on one day, those sent at %j leave %j missed', async (times, missed) => {
  const { user, account, at } = await begin();
  await createExpectation(user, { ...DAILY, name: 'Vendors', dueTime: '11:00' });
  for (const [index, time] of times.entries()) {
    await bank.setClock(at(0, time));
    await upload(user, issueCsv(account, [{ serial: index + 1 }]));
  }
  await bank.setClock(at(0, '16:00'));
  expect((await alertsOf(user)).map(({ title }) => /“(.*)”/.exec(title)[1])).toEqual(missed);
});

test('a file that is processing puts the answer off, and one that is rejected does not count', async () => {
  const { user, account, at } = await begin(({ account }) => ({ account }));
  const stored = await storeFile([Buffer.from(issueCsv(account, [{ serial: 1, amount: 'ten' }]))]);
  const file = await submitIssueFile(user, { name: 'a.csv', layout: 'standard-csv' }, stored);
  await bank.setClock(at(0, '16:00'));
  expect(await alertsOf(user)).toEqual([]);

  await processIssueFile(file.id);
  await alertToMissedFiles();
  expect(await alertsOf(user)).toMatchObject([{ message: expect.stringMatching(/^1 file was rejected/) }]);
});

test('a file that awaits approval has come', async () => {
  const { user, clientId, account, at } = await begin();
  await updateClient(bank.admin, clientId, { approvalKinds: ['upload'] });
  expect((await upload(user, issueCsv(account, [{ serial: 1 }]))).status).toBe('awaiting_approval');
  await bank.setClock(at(0, '16:00'));
  expect(await alertsOf(user)).toEqual([]);
});

test('only a file for its account, read with its mapping, counts', async () => {
  let mappingId;
  const { user, accounts, at } = await begin(async ({ clientId, account }) => {
    mappingId = await addMappingOfEveryType(clientId);
    return { account, mappingId };
  });
  await upload(user, issueCsv(accounts[0], [{ serial: 1 }]));
  await upload(user, issueCsv(accounts[1], [{ serial: 1, type: 'issue' }]), { mappingId });
  await bank.setClock(at(1, '09:00'));
  await upload(user, issueCsv(accounts[0], [{ serial: 2, type: 'issue' }]), { mappingId });
  await bank.setClock(at(1, '16:00'));

  expect(await alertsOf(user)).toMatchObject([{ raisedAt: at(1, '09:00') }]);
  await expect(deleteMapping(user, mappingId)).rejects.toMatchObject({ code: 'in_use' });
});

test('admins hear, and those who upload to its account, unless they have chosen not to', async () => {
  const { user, clientId, accounts, at } = await begin(({ account }) => ({ account }));
  const person = (role, account, permission) =>
    bank.addUser({ role, clientId, entitlements: [{ account, permissions: [permission] }] });
  const people = [
    await person('client_admin', accounts[1], 'view'),
    await person('client_user', accounts[0], 'upload'),
    await person('client_user', accounts[1], 'upload'),
    await person('client_user', accounts[0], 'view'),
    user,
  ];
  await changeAlertSettings(user, user.id, {
    choices: [{ kind: 'file_missed', email: false, inProduct: false }],
  });
  await bank.setClock(at(0, '16:00'));
  expect((await Promise.all(people.map(alertsOf))).map(({ length }) => length)).toEqual([1, 1, 0, 0, 0]);
});

test('a closed account expects nothing', async () => {
  const { user, id, account, at } = await begin(({ account }) => ({ account }));
  await closeAccount(bank.admin, (await findAccount(bank.admin, account)).id);
  await bank.setClock(at(0, '16:00'));
  expect(await alertsOf(user)).toEqual([]);
  expect((await getExpectation(user, id)).nextDueAt).toBeNull();
});

test("one made before a sandbox's clock was first set back follows that clock", async () => {
  const { user, at } = await begin();
  await db().fileExpectation.updateMany({ data: { nextLookAt: at(300, '16:00') } });
  await bank.setClock(at(0, '10:00'));
  await bank.setClock(at(0, '16:00'));
  expect(await alertsOf(user)).toHaveLength(1);
});

test('its whole life is in the audit log, and a rename skips no due time', async () => {
  const { user, id, at } = await begin();
  await bank.setClockWithoutJobs(at(0, '16:00'));
  await changeExpectation(user, id, { ...DAILY, name: 'Wages' });
  await alertToMissedFiles();
  await deleteExpectation(user, id);
  expect(await auditOf(id)).toMatchObject([
    { action: 'file_expectation.created', actorId: user.id },
    { action: 'file_expectation.changed', before: { name: 'Payroll' }, after: { name: 'Wages' } },
    { action: 'file_expectation.missed', actorKind: 'system' },
    { action: 'file_expectation.deleted', actorId: user.id },
  ]);
});

test("another client's account or mapping is refused, and so is one too many", async () => {
  const { user, clientId } = await begin();
  const other = await bank.addClient();
  const refusalOf = (actor, terms) => expect(createExpectation(actor, { ...DAILY, ...terms })).rejects;
  await refusalOf(user, { account: other.account }).toMatchObject({ code: 'not_found' });
  await refusalOf(user, { mappingId: await addMappingOfEveryType(other.clientId) }).toMatchObject({
    code: 'not_found',
  });
  await refusalOf(bank.admin, { clientId, account: other.account }).toMatchObject({ code: 'invalid' });

  for (let count = 1; count < LIMITS.fileExpectationsPerClient; count++) await createExpectation(user, DAILY);
  await refusalOf(user, {}).toMatchObject({ code: 'too_many_expectations' });
});
