import { beforeAll, describe, expect, test } from 'vitest';
import { createClient } from '@/lib/clients/create-client';
import { addDays } from '@/lib/core/dates';
import { db, transaction } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import { lockAccounts } from '@/lib/db/locks';
import { pool } from '@/lib/db/pool';
import { storeFile } from '@/lib/files/store-file';
import { processIssueFile } from '@/lib/issues/loading/process-issue-file';
import { submitIssueFile } from '@/lib/issues/submit-issue-file';
import {
  auditOf,
  exceptionsOf,
  findCheck,
  issueCsv,
  openBank,
  presentmentCsv,
  upload,
} from '@/lib/testing/bank';
import { useDatabase } from '@/lib/testing/database';
import { runCutoff } from '../cutoff/run-cutoff';
import { listDesk, summarizeDesk } from '../get-desk';
import { getException } from '../get-exception';
import { listOpenByClient } from '../list-open-by-client';
import { decideException } from './decide-exception';

useDatabase();

const PAY = { decision: 'pay' };
const RETURN = { decision: 'return', reason: 'counterfeit' };

let bank;
beforeAll(async () => {
  bank = await openBank();
});

/** A new client with items that were never issued, posted today by whatever the clock has come to. */
async function openItems(items = [{ serial: 1 }], settings = {}) {
  const client = await bank.addClient(settings);
  const date = (await currentTime()).toISOString().slice(0, 10);
  await bank.present(
    presentmentCsv(
      client.account,
      items.map((item) => ({ date, ...item })),
    ),
  );
  const exceptions = await exceptionsOf(client.user);
  return { ...client, ...exceptions[0], exceptions };
}

/** Keeps `first` uncommitted until `second` has had to wait for it, so that the race is the same each time. */
async function race(first, second) {
  let release, signalDone;
  const released = new Promise((resolve) => (release = resolve));
  const done = new Promise((resolve) => (signalDone = resolve));
  const winner = transaction(async () => {
    await first();
    signalDone();
    await released;
  });
  await Promise.race([done, winner]);
  const loser = second().catch((error) => error);
  const waiting =
    "SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'";
  await expect
    .poll(async () => (await pool().query(waiting)).rowCount)
    .toBe(1)
    .finally(release);
  await winner;
  return loser;
}

test('a decision can be changed, and each is kept with its author', async () => {
  const { user, id } = await openItems();
  await decideException(user, id, { ...PAY, note: 'Ours' });
  expect(await findCheck(user, 1)).toMatchObject({ status: 'paid' });

  expect(await decideException(bank.admin, id, RETURN)).toMatchObject({
    state: 'decided',
    decision: 'return',
    final: false,
    history: [
      { decision: 'return', returnReason: 'counterfeit', byBank: true },
      { decision: 'pay', note: 'Ours', by: user.name, byBank: false },
    ],
  });
  expect(await findCheck(user, 1)).toMatchObject({ status: 'exception', paidDate: null });
  expect(await auditOf(id)).toMatchObject([
    { subjectType: 'exception', actorId: user.id, before: { decision: null }, after: PAY },
    { actorRole: 'bank_admin', clientId: user.clientId, before: PAY, after: { decision: 'return' } },
  ]);
});

test.each([
  ['a return without a reason', { decision: 'return' }, 'invalid'],
  ['a check returned for an ACH reason', { decision: 'return', reason: 'revoked' }, 'invalid'],
  ['a version that is not the latest', { ...PAY, version: 2 }, 'changed'],
])('%s is refused, and leaves no trace', async (_name, input, code) => {
  const { user, id } = await openItems();
  await expect(decideException(user, id, input)).rejects.toMatchObject({ code });
  expect(await getException(user, id)).toMatchObject({ state: 'open', version: 1, history: [] });
  expect(await auditOf(id)).toEqual([]);
});

test('a decision and its audit entry fall together', async () => {
  const { user, id } = await openItems();
  const failing = transaction(async () => {
    await decideException(user, id, PAY);
    await createClient(user, { name: 'Not entitled' });
  });
  await expect(failing).rejects.toMatchObject({ code: 'forbidden' });
  expect([(await getException(user, id)).state, await auditOf(id)]).toEqual(['open', []]);
});

test('a check that was never issued shows the amount of the copy that was paid', async () => {
  const { user, exceptions } = await openItems([{ serial: 1 }, { serial: 1, amount: '900.00' }]);
  await decideException(user, exceptions[0].id, RETURN);
  await decideException(user, exceptions[1].id, PAY);
  expect(await findCheck(user, 1)).toMatchObject({ status: 'paid', amountCents: 90_000 });
});

test('the deadline holds to the millisecond, with no job having run', async () => {
  const { user, id, deadline } = await openItems();
  await bank.setClockWithoutJobs(Date.parse(deadline) - 1);
  await decideException(user, id, RETURN);
  await bank.setClockWithoutJobs(deadline);
  await expect(decideException(user, id, PAY)).rejects.toMatchObject({ code: 'past_cutoff' });
  expect(await getException(user, id)).toMatchObject({ decision: 'return', final: true });
});

test.each([
  ['return', 'refer_to_maker', undefined],
  ['pay', null, 'paid'],
])(
  'a worker that comes back days late applies the default to %s, once',
  async (decision, returnReason, status) => {
    const { user, accountId, deadline, exceptions } = await openItems([{ serial: 1 }, { serial: 2 }], {
      defaultDecision: decision,
    });
    await decideException(user, exceptions[1].id, RETURN);
    await bank.setClockWithoutJobs(`${addDays(deadline.slice(0, 10), 3)}T15:00:00Z`);
    await Promise.all([runCutoff(), runCutoff()]);
    await runCutoff();

    expect(await exceptionsOf(user)).toMatchObject([
      {
        state: 'defaulted',
        decision,
        returnReason,
        history: [{ source: 'default', by: null, at: deadline }],
      },
      { state: 'decided', returnReason: 'counterfeit', history: [{ source: 'person' }] },
    ]);
    expect((await findCheck(user, 1))?.status).toBe(status);
    expect(await auditOf(accountId)).toMatchObject([
      { action: 'account.created' },
      { actorKind: 'system', after: { defaulted: 1 } },
    ]);
  },
);

test('an account that is busy at the cutoff delays no other', async () => {
  const [busy, idle] = [await openItems(), await openItems()];
  await bank.setClockWithoutJobs(idle.deadline);
  let finish;
  const finished = new Promise((resolve) => (finish = resolve));
  await new Promise((locked) =>
    transaction(() =>
      lockAccounts([busy.accountId])
        .then(locked)
        .then(() => finished),
    ),
  );
  await runCutoff().finally(finish);
  expect([await getException(busy.user, busy.id), await getException(idle.user, idle.id)]).toMatchObject([
    { state: 'open' },
    { state: 'defaulted' },
  ]);
});

describe('races', () => {
  test('the second of two reviewers is told that the item changed', async () => {
    const { user, id, version } = await openItems();
    const second = await race(
      () => decideException(user, id, { ...RETURN, version }),
      () => decideException(bank.admin, id, { ...PAY, version }),
    );
    expect(second).toMatchObject({ code: 'changed' });
    expect(await getException(user, id)).toMatchObject({ decision: 'return', history: [{}] });
  });

  test('a decision made in time stands, though the cutoff starts before it commits', async () => {
    const { user, id, deadline } = await openItems();
    await race(
      () => decideException(user, id, PAY),
      () => bank.setClock(deadline),
    );
    expect(await getException(user, id)).toMatchObject({
      state: 'decided',
      decision: 'pay',
      final: true,
      history: [{}],
    });
    expect(await findCheck(user, 1)).toMatchObject({ status: 'paid' });
  });

  test('a decision that waits behind the cutoff is refused', async () => {
    const { user, id, deadline } = await openItems();
    expect(
      await race(
        () => bank.setClock(deadline),
        () => decideException(user, id, PAY),
      ),
    ).toMatchObject({ code: 'past_cutoff' });
    expect(await getException(user, id)).toMatchObject({ state: 'defaulted', decision: 'return' });
  });

  test('a late issue does not overrule a return that came first', async () => {
    const { user, account, id } = await openItems();
    const file = await race(
      () => decideException(user, id, RETURN),
      () => upload(user, issueCsv(account, [{ serial: 1 }])),
    );
    expect(file).toMatchObject({ status: 'processed' });
    expect(await getException(user, id)).toMatchObject({ decision: 'return', history: [{}] });
  });

  test('a return that waits behind a late issue is told that the check was paid', async () => {
    const { user, account, id } = await openItems();
    const stored = await storeFile([Buffer.from(issueCsv(account, [{ serial: 1 }]))]);
    const file = await submitIssueFile(user, { name: 'late.csv', layout: 'standard-csv' }, stored);
    expect(
      await race(
        () => processIssueFile(file.id),
        () => decideException(user, id, RETURN),
      ),
    ).toMatchObject({ code: 'resolved' });
    expect(await getException(user, id)).toMatchObject({
      state: 'resolved',
      history: [{ source: 'late_issue' }],
    });
  });
});

test("the desk holds today's items until the next banking day", async () => {
  await bank.setClock('2027-01-14T15:00:00Z');
  const { user, clientId, exceptions } = await openItems(
    [1, 2, 3].map((serial) => ({ serial, amount: `${serial}.00` })),
  );
  await decideException(user, exceptions[0].id, PAY);
  await decideException(user, exceptions[1].id, RETURN);
  const [toPay, toReturn, undecided] = [100, 200, 300].map((totalCents) => ({ count: 1, totalCents }));
  const deadline = '2027-01-15T18:00:00.000Z';
  expect(await summarizeDesk(user)).toEqual({
    toPay,
    toReturn,
    undecided,
    nextDeadline: deadline,
    lastDeadline: null,
  });
  expect((await listDesk(user, 'undecided', {})).data).toMatchObject([{ serial: '3' }]);
  expect((await listDesk(user, 'decided', {})).data).toMatchObject([{ serial: '1' }, { serial: '2' }]);
  expect((await listDesk(user, 'decided', { order: 'desc' })).data).toMatchObject([
    { serial: '2' },
    { serial: '1' },
  ]);
  expect((await listOpenByClient(bank.admin, {})).data).toMatchObject([{ clientId, ...undecided, deadline }]);

  await bank.setClock('2027-01-19T05:59:59Z');
  expect(await summarizeDesk(user)).toMatchObject({
    toReturn: { count: 2 },
    nextDeadline: null,
    lastDeadline: deadline,
  });
  await bank.setClock('2027-01-19T06:00:00Z');
  expect((await listDesk(user, undefined, {})).data).toEqual([]);
});

describe('the database itself', () => {
  beforeAll(async () => {
    await bank.setClock((await openItems([{ serial: 1 }, { serial: 1 }])).deadline);
    await openItems();
  });

  test.each([
    ["UPDATE audit_entries SET summary = ''", 'append-only'],
    ['DELETE FROM audit_entries', 'append-only'],
    ['TRUNCATE audit_entries', 'append-only'],
    ["UPDATE decisions SET choice = 'pay'", 'a decision is history'],
    [
      "UPDATE exceptions SET decision = 'pay', return_reason = NULL WHERE state = 'defaulted'",
      'the outcome is final',
    ],
    ['UPDATE exceptions SET closed_at = NULL WHERE closed_at IS NOT NULL', 'the outcome is final'],
    ["UPDATE exceptions SET state = 'decided' WHERE state = 'open'", 'exceptions_decision_fits_state'],
    [
      "UPDATE exceptions SET state = 'decided', decision = 'return' WHERE state = 'open'",
      'exceptions_return_has_a_reason',
    ],
    ["UPDATE paid_items SET disposition = 'matched', booked_date = posted_date", 'paid_items_matched_once'],
    ['UPDATE paid_items SET booked_date = posted_date', 'paid_items_are_booked_once_paid'],
    [
      "INSERT INTO issued_checks (account_id, serial, state, was_issued, amount_cents) SELECT account_id, serial, 'void', false, 0 FROM issued_checks",
      'issued_checks_account_id_serial_key',
    ],
    ['UPDATE presentment_files SET item_count = item_count + 1', 'account_for_every_item'],
    ["UPDATE bank SET mode = 'live'", 'bank_clock_is_sandbox_only'],
  ])('refuses %s', async (statement, reason) => {
    await expect(db().$executeRawUnsafe(statement)).rejects.toThrow(reason);
  });
});
