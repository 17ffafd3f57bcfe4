import { beforeAll, expect, test } from 'vitest';
import { payAndAllow } from '@/lib/ach/rules/pay-and-allow';
import { listApprovals } from '@/lib/approvals/list-approvals';
import { approveRequest } from '@/lib/approvals/review-approval';
import { updateClient } from '@/lib/clients/update-client';
import { LIMITS } from '@/lib/core/limits';
import { rehearse } from '@/lib/db/rehearse';
import { decideException } from '@/lib/exceptions/decisions/decide-exception';
import { decideTogether } from '@/lib/exceptions/decisions/decide-together';
import { exceptionsOf, issueCsv, openBank, presentmentCsv, upload } from '@/lib/testing/bank';
import { useDatabase } from '@/lib/testing/database';
import { nachaFile } from '@/lib/testing/nacha';
import { listen } from '@/lib/testing/webhooks';
import { WEBHOOK_EVENTS } from './event-catalog';

useDatabase();

const DEADLINE = '2026-11-27T18:00:00.000Z';
const RETURN = { decision: 'return', reason: 'counterfeit' };

let bank;
beforeAll(async () => {
  bank = await openBank('2026-11-27T13:00:00Z');
});

const checks = (count) => Array.from({ length: count }, (_, index) => ({ serial: index + 1 }));
const typesOf = (events) => events.map(({ type }) => type);

async function clientWithExceptions(count, settings = {}) {
  const client = await bank.addClient(settings);
  if (count > 0) await bank.present(presentmentCsv(client.account, checks(count)));
  return { ...client, exceptions: await exceptionsOf(client.user), ...(await listen(bank, client.user)) };
}

test('a cause that is rolled back sends nothing', async () => {
  const { user, exceptions, heard } = await clientWithExceptions(1);
  await rehearse(() => decideException(user, exceptions[0].id, RETURN));
  const items = [{ id: exceptions[0].id }, { id: 'unknown' }];
  await expect(decideTogether(user, { ...RETURN, items })).rejects.toMatchObject({ code: 'not_found' });
  expect(await heard()).toEqual([]);
});

test('an endpoint hears only of the events that it chose', async () => {
  const { user, account } = await bank.addClient();
  const { heard } = await listen(bank, user, { events: ['issue_file.finished'] });
  await bank.present(presentmentCsv(account, checks(1)));
  await upload(user, 'not a file of checks');
  expect(await heard()).toMatchObject([{ type: 'issue_file.finished', data: { status: 'rejected' } }]);
});

test('decisions made together, and a changed one, are each told with their version', async () => {
  const { user, exceptions, heard } = await clientWithExceptions(2);
  await decideTogether(user, { ...RETURN, items: exceptions.map(({ id }) => ({ id })) });
  const together = await heard();
  expect(together.map(({ data }) => data.exceptionId).sort()).toEqual(exceptions.map(({ id }) => id).sort());
  expect(together[0].data).toMatchObject({ decision: 'return', returnReason: 'counterfeit', version: 2 });

  const { id, accountId, clientId } = exceptions[0];
  await decideException(user, id, { decision: 'pay', note: 'Stays behind the API' });
  expect((await heard()).map(({ data }) => data)).toEqual([
    {
      clientId,
      accountId,
      exceptionId: id,
      kind: 'check',
      version: 3,
      deadline: DEADLINE,
      decision: 'pay',
      returnReason: null,
    },
  ]);
});

test('a payment that needs approval withdraws the decision before it, and is told once approved', async () => {
  const { user, clientId, exceptions, heard } = await clientWithExceptions(1);
  const approver = await bank.addUser({ role: 'client_admin', clientId });
  await updateClient(bank.admin, clientId, { approvalKinds: ['pay_decision'] });
  await decideException(user, exceptions[0].id, RETURN);
  await decideException(user, exceptions[0].id, { decision: 'pay' });
  expect(typesOf(await heard())).toEqual(['exception.decided', 'exception.decision_withdrawn']);

  const [approval] = (await listApprovals(approver, {})).data;
  await approveRequest(approver, approval.id);
  expect(await heard()).toMatchObject([{ type: 'exception.decided', data: { decision: 'pay' } }]);
});

test('paying an ACH debit and allowing its originator is a decision', async () => {
  const { user, account, heard } = await clientWithExceptions(0, { achService: true });
  await bank.present(nachaFile([{ account, amountCents: 100, date: '2026-11-25', companyId: '1234567890' }]));
  await payAndAllow(user, (await exceptionsOf(user))[0].id, { maxAmountCents: null });
  expect(await heard()).toMatchObject([
    { type: 'exceptions.opened' },
    { type: 'exception.decided', data: { kind: 'ach', decision: 'pay' } },
  ]);
});

test('exceptions that late issues resolve are told in bounded lots', async () => {
  const count = LIMITS.webhookIdsPerEvent + 1;
  const { user, account, exceptions, heard } = await clientWithExceptions(count);
  await upload(user, issueCsv(account, checks(count)));
  const lots = (await heard()).flatMap(({ data }) => (data.exceptionIds ? [data.exceptionIds] : []));
  expect(lots.map((lot) => lot.length)).toEqual([LIMITS.webhookIdsPerEvent, 1]);
  expect(lots.flat().sort()).toEqual(exceptions.map(({ id }) => id).sort());
});

test('through a day, a client hears of its own accounts in groups, and the bank of everything', async () => {
  const [busy, other] = [await clientWithExceptions(0), await clientWithExceptions(0)];
  const core = await listen(bank, bank.admin);
  const file = await bank.present(
    presentmentCsv(busy.account, [...checks(500), { serial: 1, account: other.account }]),
  );
  await bank.setClock('2026-11-27T17:30:00Z');
  await bank.setClock(DEADLINE);

  const [{ accountId }] = await exceptionsOf(busy.user);
  const group = { clientId: busy.clientId, accountId, deadline: DEADLINE, count: 500, totalCents: 5_000_000 };
  expect(await busy.heard()).toEqual([
    { type: 'exceptions.opened', timestamp: '2026-11-27T13:00:00.000Z', data: group },
    { type: 'exceptions.cutoff_near', timestamp: '2026-11-27T17:30:00.000Z', data: group },
    { type: 'exceptions.defaulted', timestamp: DEADLINE, data: { ...group, decision: 'return' } },
  ]);
  expect((await other.heard()).map(({ data }) => data.clientId)).toEqual(Array(3).fill(other.clientId));

  const all = await core.heard();
  const dataOf = (type) => all.filter((event) => event.type === type).map(({ data }) => data);
  expect(dataOf('exceptions.opened')).toHaveLength(2);
  expect(dataOf('presentment_file.finished')).toMatchObject([
    { fileId: file.id, status: 'processed', exceptionCount: 501, ignoredCount: 0, readingCount: 0 },
  ]);
  expect(dataOf('outgoing_file.ready')).toContainEqual(
    expect.objectContaining({ kind: 'decisions', businessDate: '2026-11-27' }),
  );
  for (const event of all)
    expect(WEBHOOK_EVENTS.find(({ type }) => type === event.type).schema.parse(event)).toEqual(event);
});
