import { afterEach, beforeAll, expect, test } from 'vitest';
import { addDays } from '@/lib/core/dates';
import { LIMITS } from '@/lib/core/limits';
import { db } from '@/lib/db/client';
import { pool } from '@/lib/db/pool';
import { readDownload } from '@/lib/downloads/get-download';
import { listDownloads } from '@/lib/downloads/list-downloads';
import { makeDownload, makeScheduledDownloads } from '@/lib/downloads/make-download';
import { retryDownloads } from '@/lib/downloads/retry-downloads';
import { createExtractLayout, updateExtractLayout } from '@/lib/exports/paid-extract/save-layout';
import { extractDefinitionSchema } from '@/lib/formats/extract/definition';
import { listAlerts } from '@/lib/notifications/list-alerts';
import { auditOf, openBank, presentmentCsv } from '@/lib/testing/bank';
import { useDatabase } from '@/lib/testing/database';
import { bytesOf, linesOfDownload } from '@/lib/testing/downloads';
import { coreFile } from '@/lib/testing/statements';
import { disableUser } from '@/lib/users/disable-user';
import { deleteSchedule, pauseSchedule, resumeSchedule } from './change-schedule';
import { createSchedule } from './create-schedule';
import { getSchedule } from './list-schedules';
import { queueDueSchedules } from './queue-due-schedules';
import { runScheduleNow } from './run-schedule-now';

useDatabase();

let bank;
beforeAll(async () => {
  bank = await openBank();
});
afterEach(() => db().schedule.deleteMany());

const EXTRACT = { kind: 'extract', layoutId: 'standard', onlyNew: true };
const report = (id, format = 'csv', filters = {}) => ({ kind: 'report', id, format, filters });
const morningOf = (date) => `${date}T15:00:00Z`;
const filesOf = async ({ id }) => (await listDownloads(bank.admin, { scheduleId: id })).data.reverse();
const periodsOf = async (schedule) => (await filesOf(schedule)).map(({ from, to }) => [from, to]);
const alertsOf = async (user) => (await listAlerts(user, {})).data.map(({ kind }) => kind);

test("a month's report waits for the books to close, by the bank's own midnight", async () => {
  const { user } = await bank.addClient();
  const schedule = await createSchedule(user, {
    frequency: 'monthly',
    subject: report('check-reconciliation', 'pdf'),
  });
  expect(schedule.next).toEqual({ from: '2026-11-01', to: '2026-11-30', dueDate: '2026-12-02' });

  await bank.setClock('2026-12-02T05:59:59Z');
  expect(await filesOf(schedule)).toEqual([]);
  await bank.setClock('2026-12-02T06:00:00Z');
  const [file] = await filesOf(schedule);
  expect(file.fileName).toBe('check-reconciliation-2026-11-01-to-2026-11-30.pdf');
  expect((await bytesOf(await readDownload(user, file.id))).toString('latin1', 0, 5)).toBe('%PDF-');
  expect(await alertsOf(user)).toEqual(['download_ready']);
  expect((await getSchedule(user, schedule.id)).next.from).toBe('2026-12-01');
});

test('many workers make each banking day once, and a late item falls in a later file', async () => {
  await bank.setClock(morningOf('2026-12-02'));
  const { user, account } = await bank.addClient({ checkService: 'off' });
  const schedule = await createSchedule(user, { frequency: 'banking_day', subject: EXTRACT });
  await bank.present(presentmentCsv(account, [{ serial: 1, date: '2026-12-01' }]));
  await bank.setClock(morningOf('2026-12-04'));
  await bank.present(presentmentCsv(account, [{ serial: 2, date: '2026-12-01' }]));

  await bank.setClockWithoutJobs(morningOf('2026-12-09'));
  await Promise.all([1, 2, 3, 4].map(() => queueDueSchedules().then(makeScheduledDownloads)));
  expect(
    (await filesOf(schedule)).map(({ from, to, itemCount }) => [from.slice(8), to.slice(8), itemCount]),
  ).toEqual([
    ['01', '01', 1],
    ['02', '02', 0],
    ['03', '03', 0],
    ['04', '04', 1],
    ['05', '07', 0],
  ]);
  expect(await alertsOf(user)).toHaveLength(5);
});

test('after a long pause it catches up in a few files, with no day missed', async () => {
  await bank.setClock(morningOf('2026-12-09'));
  const { user } = await bank.addClient();
  const schedule = await createSchedule(user, {
    frequency: 'banking_day',
    subject: { kind: 'export', id: 'arp-paid', filters: {} },
  });
  await pauseSchedule(user, schedule.id);
  await bank.setClock(morningOf('2027-01-14'));
  expect(await filesOf(schedule)).toEqual([]);

  await resumeSchedule(user, schedule.id);
  await bank.setClock(morningOf('2027-01-14'));
  const periods = await periodsOf(schedule);
  expect(periods).toHaveLength(LIMITS.catchUpRuns);
  expect([...periods.map(([from]) => from), '2027-01-13']).toEqual([
    '2026-12-08',
    ...periods.map(([, to]) => addDays(to, 1)),
  ]);

  await deleteSchedule(user, schedule.id);
  expect((await listDownloads(user, { state: 'ready' })).data).toHaveLength(LIMITS.catchUpRuns);
  expect((await auditOf(schedule.id)).map(({ action }) => action.split('.')[1])).toEqual([
    'created',
    'paused',
    'resumed',
    'deleted',
  ]);
});

test('it stops when its owner is gone, tells the admin, and goes on for whoever takes it over', async () => {
  await bank.setClock(morningOf('2027-01-14'));
  const { user: admin, clientId } = await bank.addClient();
  const [clerk, colleague] = [
    await bank.addUser({ role: 'client_user', clientId }),
    await bank.addUser({ role: 'client_user', clientId }),
  ];
  const schedule = await createSchedule(clerk, { frequency: 'weekly', subject: EXTRACT });
  await expect(pauseSchedule(colleague, schedule.id)).rejects.toMatchObject({ kind: 'forbidden' });
  await disableUser(admin, clerk.id);

  await bank.setClock(morningOf('2027-01-20'));
  await bank.setClock(morningOf('2027-01-21'));
  expect(await getSchedule(admin, schedule.id)).toMatchObject({
    state: 'stopped',
    stopReason: expect.stringContaining(clerk.name),
  });
  expect([await alertsOf(admin), await alertsOf(colleague)]).toEqual([['download_failed'], []]);

  expect(await resumeSchedule(admin, schedule.id)).toMatchObject({ state: 'active', ownerName: admin.name });
  await bank.setClock(morningOf('2027-01-21'));
  expect(await filesOf(schedule)).toMatchObject([
    { state: 'failed' },
    { state: 'ready', from: '2027-01-11', to: '2027-01-17' },
  ]);
});

test('a file that was queued before its owner lost an account leaves that account out', async () => {
  await bank.setClock(morningOf('2027-01-21'));
  const { clientId, accounts } = await bank.addClient({ checkService: 'off' }, { checkService: 'off' });
  const clerk = await bank.addUser({ role: 'client_user', clientId });
  await bank.present(
    presentmentCsv(
      accounts[0],
      accounts.map((account) => ({ account, serial: 1, date: '2027-01-21' })),
    ),
  );
  await bank.setClock(morningOf('2027-01-23'));
  const schedule = await createSchedule(clerk, { frequency: 'banking_day', subject: EXTRACT });
  const queued = await runScheduleNow(clerk, schedule.id);

  const { id: accountId } = await db().account.findFirst({ where: { number: accounts[0] } });
  await db().entitlement.updateMany({ where: { userId: clerk.id }, data: { accountId } });
  await makeDownload(queued.id);
  expect((await linesOfDownload(bank.admin, queued)).slice(1)).toEqual([
    expect.stringContaining(accounts[0]),
  ]);
  expect((await getSchedule(bank.admin, schedule.id)).next).toEqual(schedule.next);
});

test("a report that the bank schedules about a client stays the bank's, and an export goes to the client", async () => {
  await bank.setClock(morningOf('2027-01-23'));
  const { user, clientId } = await bank.addClient();
  const operator = await bank.addUser({ role: 'bank_operator' });
  for (const subject of [
    report('outstanding-checks', 'xlsx'),
    { kind: 'export', id: 'arp-complete', filters: {} },
  ])
    await createSchedule(operator, { clientId, frequency: 'weekly', subject });

  await bank.setClock(morningOf('2027-01-26'));
  expect((await listDownloads(user, {})).data).toMatchObject([{ title: 'ARP, complete', state: 'ready' }]);
  expect(await alertsOf(operator)).toEqual(['download_ready', 'download_ready']);
});

test.each([
  [report('check-reconciliation', 'csv', { colour: 'red' }), /no filter “colour”/],
  [{ kind: 'export', id: 'arp-paid', filters: { encoding: 'utf-7' } }, /not offered/],
  [{ kind: 'export', id: 'arp-paid', filters: { colour: 'red' } }, /no option “colour”/],
  [{ kind: 'export', id: 'bai2-intraday', filters: {} }, /prior-day file/],
  [report('daily-audit'), /covers one day/],
])('%j could never run, and is refused at once', async (subject, message) => {
  const { user } = await bank.addClient();
  await expect(createSchedule(user, { frequency: 'weekly', subject })).rejects.toThrow(message);
});

test('a statement that would fail every weekend cannot be made for each calendar day', async () => {
  const { user } = await bank.addClient();
  const schedule = (id) =>
    createSchedule(user, { frequency: 'calendar_day', subject: { kind: 'export', id, filters: {} } });
  await expect(schedule('mt940')).rejects.toThrow(/no file for a weekend/);
  expect(await schedule('bai2')).toMatchObject({ state: 'active' });
});

test("a statement waits for the core's feed, and says why if it never comes", async () => {
  await bank.setClock(morningOf('2027-01-26'));
  const [fed, unfed] = [await bank.addClient(), await bank.addClient()];
  const subject = { kind: 'export', id: 'bai2', filters: {} };
  const [comes, neverComes] = [
    await createSchedule(fed.user, { frequency: 'banking_day', subject }),
    await createSchedule(unfed.user, { frequency: 'banking_day', subject }),
  ];

  await bank.setClock('2027-01-27T06:00:00Z');
  expect(await filesOf(comes)).toMatchObject([{ state: 'waiting', to: '2027-01-26' }]);
  await bank.present(
    await coreFile({ number: fed.account, date: '2027-01-26', balances: { '010': 500, '015': 500 } }),
  );
  await bank.setClock(morningOf('2027-01-27'));
  expect(await filesOf(comes)).toMatchObject([{ state: 'ready', reason: null }]);
  expect(await alertsOf(unfed.user)).toEqual([]);

  await bank.setClock('2027-01-28T06:00:00Z');
  expect((await filesOf(neverComes))[0]).toMatchObject({
    state: 'failed',
    reason: expect.stringContaining('BAI2 feed'),
  });
  expect(await alertsOf(unfed.user)).toEqual(['download_failed']);
});

test("the bank can run a client's report for itself, but cannot take its schedule over", async () => {
  const { user, clientId } = await bank.addClient();
  const { id } = await createSchedule(user, { frequency: 'weekly', subject: report('paid-items') });
  await db().schedule.update({ where: { id }, data: { state: 'stopped' } });

  await expect(resumeSchedule(bank.admin, id)).rejects.toMatchObject({ code: 'client_owned' });
  const run = await runScheduleNow(bank.admin, id);
  expect(await db().storedDownload.findUnique({ where: { id: run.id } })).toMatchObject({
    clientId: null,
    content: { clientId },
  });
});

test('the new items of an extract that failed are in the next, and those from before the schedule are not', async () => {
  await bank.setClock(morningOf('2027-02-02'));
  const { user, account } = await bank.addClient({ checkService: 'off' });
  const layout = (width) => ({
    name: 'Ledger',
    definition: extractDefinitionSchema.parse({ fileType: 'fixed', columns: [{ field: 'serial', width }] }),
  });
  const { id: layoutId } = await createExtractLayout(user, layout(3));
  await bank.present(presentmentCsv(account, [{ serial: 1, date: '2027-02-01' }]));
  await bank.setClock(morningOf('2027-02-03'));
  const schedule = await createSchedule(user, {
    frequency: 'banking_day',
    subject: { ...EXTRACT, layoutId },
  });
  await bank.present(presentmentCsv(account, [{ serial: 1234, date: '2027-02-02' }]));

  await bank.setClock(morningOf('2027-02-04'));
  await updateExtractLayout(user, layoutId, layout(4));
  await bank.setClock(morningOf('2027-02-05'));
  expect(await filesOf(schedule)).toMatchObject([
    { state: 'failed', to: '2027-02-02' },
    { state: 'ready', to: '2027-02-03', itemCount: 1 },
  ]);
});

test('a waiting file that cannot be queued again holds up no other, and no schedule', async () => {
  const { user } = await bank.addClient();
  const daily = (subject) => createSchedule(user, { frequency: 'banking_day', subject });
  const statement = { kind: 'export', id: 'bai2', filters: {} };
  const schedules = [await daily(statement), await daily(statement)];
  await bank.setClock('2027-02-08T06:00:00Z');
  const [[faulty], [sound]] = [await filesOf(schedules[0]), await filesOf(schedules[1])];
  await pool().query(
    `ALTER TABLE downloads ADD CONSTRAINT unlucky CHECK (state <> 'queued' OR id <> '${faulty.id}')`,
  );
  await bank.setClockWithoutJobs(morningOf('2027-02-09'));

  await expect(retryDownloads()).rejects.toThrow(faulty.id);
  await queueDueSchedules();

  expect(await filesOf(schedules[0])).toMatchObject([{ state: 'waiting' }, { state: 'queued' }]);
  expect((await filesOf(schedules[1]))[0]).toMatchObject({ id: sound.id, state: 'queued' });
});
