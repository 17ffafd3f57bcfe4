import { beforeAll, expect, test } from 'vitest';
import { pool } from '@/lib/db/pool';
import { decideException } from '@/lib/exceptions/decisions/decide-exception';
import { exceptionsOf, openBank, presentmentCsv } from '@/lib/testing/bank';
import { useDatabase } from '@/lib/testing/database';
import { countUnreadAlerts, listAlerts } from './list-alerts';
import { markOldAlertsRead } from './mark-alerts-read';
import { remindOfCutoffs } from './remind-of-cutoffs';

useDatabase();

let bank;
beforeAll(async () => {
  bank = await openBank();
});

/** A client with two exceptions, of $100.00 each, which posted on this date. */
async function clientWithExceptions(date: string) {
  const client = await bank.addClient();
  await bank.present(
    presentmentCsv(client.account, [
      { serial: 1, date },
      { serial: 2, date },
    ]),
  );
  return client.user;
}

async function titlesOf(actor, kind: string) {
  return (await listAlerts(actor, {})).data.filter((alert) => alert.kind === kind).map(({ title }) => title);
}

test('a reminder counts what is still open, an hour before the cutoff, and comes once', async () => {
  const [behind, done] = [await clientWithExceptions('2026-11-25'), await clientWithExceptions('2026-11-25')];
  await decideException(behind, (await exceptionsOf(behind))[0].id, { decision: 'pay' });
  for (const { id } of await exceptionsOf(done)) await decideException(done, id, { decision: 'pay' });

  await bank.setClock('2026-11-27T16:59:59Z');
  expect(await titlesOf(behind, 'cutoff_reminder')).toEqual([]);

  const reminder = 'Reminder: 1 exception still needs a decision by Friday, November 27 at 12:00 PM CST';
  await bank.setClock('2026-11-27T17:00:00Z');
  expect(await titlesOf(behind, 'cutoff_reminder')).toEqual([reminder]);

  await bank.setClock('2026-11-27T17:30:00Z');
  await bank.setClock('2026-11-27T18:00:00Z');
  expect(await titlesOf(behind, 'cutoff_reminder')).toEqual([reminder]);
  expect(await titlesOf(behind, 'defaults_applied')).toEqual(['1 exception was returned by default']);
  expect(await countUnreadAlerts(done)).toBe(1);
});

test('workers that look at the same moment send one reminder between them', async () => {
  const user = await clientWithExceptions('2026-11-27');
  await bank.setClockWithoutJobs('2026-11-30T17:15:00Z');

  await Promise.all([remindOfCutoffs(), remindOfCutoffs(), remindOfCutoffs()]);

  expect(await titlesOf(user, 'cutoff_reminder')).toHaveLength(1);
});

test('no reminder comes at the deadline, even before the cutoff has run', async () => {
  const user = await clientWithExceptions('2026-11-30');
  await bank.setClockWithoutJobs('2026-12-01T18:00:00Z');

  await remindOfCutoffs();

  expect(await titlesOf(user, 'cutoff_reminder')).toEqual([]);
});

test('old alerts can be marked read for everyone, and are forgotten after half a year', async () => {
  const user = await clientWithExceptions('2026-12-01');
  await bank.setClock('2026-12-03T15:00:00Z');

  await markOldAlertsRead(new Date('2026-12-02T18:00:00Z'));
  expect((await listAlerts(user, { unread: true })).data).toMatchObject([{ kind: 'defaults_applied' }]);

  await bank.setClock('2027-05-31T15:00:00Z');
  expect((await listAlerts(user, {})).data).toMatchObject([{ kind: 'defaults_applied' }]);
});

test("one client's reminder that cannot be written holds back no other's", async () => {
  const [faulty, sound] = [
    await clientWithExceptions('2027-06-08'),
    await clientWithExceptions('2027-06-08'),
  ];
  await bank.setClockWithoutJobs('2027-06-09T16:15:00Z');
  await pool().query(`ALTER TABLE alerts ADD CONSTRAINT unlucky CHECK (user_id <> '${faulty.id}') NOT VALID`);

  await expect(remindOfCutoffs()).rejects.toThrow(AggregateError);
  expect(await titlesOf(sound, 'cutoff_reminder')).toHaveLength(1);

  await pool().query('ALTER TABLE alerts DROP CONSTRAINT unlucky');
  await remindOfCutoffs();
  for (const user of [faulty, sound]) expect(await titlesOf(user, 'cutoff_reminder')).toHaveLength(1);
});
