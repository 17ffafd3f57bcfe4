import { text } from 'node:stream/consumers';
import { beforeAll, describe, expect, test } from 'vitest';
import { getApproval } from '@/lib/approvals/get-approval';
import { approveRequest, rejectRequest } from '@/lib/approvals/review-approval';
import { updateClient } from '@/lib/clients/update-client';
import { parseInput } from '@/lib/core/inputs';
import { db } from '@/lib/db/client';
import { backOutPresentmentFile } from '@/lib/presentment/back-out-presentment-file';
import { auditOf, exceptionsOf, openBank } from '@/lib/testing/bank';
import { useDatabase } from '@/lib/testing/database';
import { nachaFile } from '@/lib/testing/nacha';
import { blocksCsv } from './blocks-csv';
import { editAchRule, endAchRule } from './change-rule';
import { createAchRule, createRuleSchema } from './create-rule';
import { getAchRule } from './get-rule';
import { listAchRules } from './list-rules';
import { reportBlocks } from './report-blocks';

useDatabase();

let bank;
beforeAll(async () => {
  bank = await openBank('2026-11-25T15:00:00Z');
});

const POWER = '1234567890';

async function openClient() {
  const client = await bank.addClient({ achService: true }, { nickname: 'Reserve' });
  const { user, account, clientId } = client;
  return {
    ...client,
    add: async (terms = {}, actor = user) =>
      createAchRule(
        actor,
        parseInput(createRuleSchema, { account, action: 'allow', companyId: POWER, ...terms }),
      ),
    debit: (...entries) => bank.present(nachaFile(entries.map((entry) => ({ account, ...entry })))),
    colleague: (permissions) =>
      bank.addUser({
        role: 'client_user',
        clientId,
        ...(permissions && { entitlements: [{ permissions }] }),
      }),
    close: () => db().account.updateMany({ where: { clientId }, data: { closedAt: new Date() } }),
  };
}

describe('a rule', () => {
  test('is added, edited and ended, each on the record', async () => {
    const { user, add } = await openClient();
    const rule = await add({
      companyId: ' 00a1 ',
      companyName: 'Gas',
      secCode: 'ccd',
      maxCount: 2,
      countPeriod: 'month',
    });
    expect(rule).toMatchObject({ companyId: '00A1', secCode: 'CCD', direction: 'debit', state: 'in_force' });

    const edited = await editAchRule(user, rule.id, { maxAmountCents: 900, maxCount: null, version: 1 });
    expect(edited).toMatchObject({ companyName: 'Gas', maxAmountCents: 900, countPeriod: null, version: 2 });
    await expect(endAchRule(user, rule.id, { version: 1 })).rejects.toMatchObject({ code: 'changed' });
    expect(await editAchRule(user, rule.id, { maxAmountCents: 900 })).toMatchObject({ version: 2 });
    expect(await endAchRule(user, rule.id)).toMatchObject({ state: 'ended' });
    await expect(editAchRule(user, rule.id, { notes: 'Late' })).rejects.toMatchObject({ code: 'ended' });

    expect(await auditOf(rule.id)).toMatchObject([
      { action: 'ach_rule.added', actorName: user.name, after: { companyId: '00A1' } },
      { action: 'ach_rule.changed', before: { maxAmountCents: null }, after: { maxAmountCents: 900 } },
      { action: 'ach_rule.ended', before: { maxAmountCents: 900 } },
    ]);
  });

  test.each([
    [{ companyId: '  ' }, 'companyId'],
    [{ companyId: '12345678901' }, 'companyId'],
    [{ companyId: null, companyName: 'Gas' }, 'companyId'],
    [{ secCode: 'CDC' }, 'secCode'],
    [{ maxAmountCents: 0 }, 'maxAmountCents'],
    [{ maxCount: 2 }, 'countPeriod'],
    [{ countPeriod: 'week' }, 'maxCount'],
    [{ startDate: '2026-12-02', endDate: '2026-12-01' }, 'endDate'],
  ])('refuses %j at its field', async (terms, field) => {
    const { add } = await openClient();
    await expect(add(terms)).rejects.toMatchObject({
      kind: 'invalid',
      fields: { [field]: expect.any(String) },
    });
  });

  test('can be made before the service is on, but not on a closed account', async () => {
    const { user, add, accounts, close } = await openClient();
    const rule = await add({ account: accounts[1] });
    expect(rule.achService).toBe(false);
    await close();
    await expect(add()).rejects.toMatchObject({ code: 'account_closed' });
    await expect(editAchRule(user, rule.id, { notes: 'x' })).rejects.toMatchObject({
      code: 'account_closed',
    });
  });

  test('is not found by another client, and not changed by one who may only view', async () => {
    const [{ add, colleague, account }, { user: stranger }] = [await openClient(), await openClient()];
    const { id } = await add();
    const viewer = await colleague(['view']);
    const changes = [
      (actor) => add({}, actor),
      (actor) => editAchRule(actor, id, { notes: 'Mine' }),
      (actor) => endAchRule(actor, id),
    ];
    for (const change of changes) {
      await expect(change(stranger)).rejects.toMatchObject({ kind: 'not_found' });
      await expect(change(viewer)).rejects.toMatchObject({ kind: 'forbidden' });
    }
    await expect(getAchRule(stranger, id)).rejects.toMatchObject({ kind: 'not_found' });
    expect((await listAchRules(stranger, { account })).data).toEqual([]);
    expect((await reportBlocks(stranger, { account })).data).toEqual([]);
    expect(await getAchRule(viewer, id)).toMatchObject({ version: 1 });
  });

  test('is listed by its state, and by its originator', async () => {
    const { user, add } = await openClient();
    const rules = {
      in_force: await add({ startDate: '2026-11-25', endDate: '2026-11-25', companyName: '100% Gas' }),
      scheduled: await add({ startDate: '2026-11-26' }),
      expired: await add({ endDate: '2026-11-24' }),
      ended: await endAchRule(user, (await add()).id),
    };
    const list = async (filter) => (await listAchRules(user, filter)).data;
    for (const [state, { id }] of Object.entries(rules))
      expect(await list({ state })).toMatchObject([{ id, state }]);
    expect(await list({ state: 'current' })).toMatchObject([{ state: 'scheduled' }, { state: 'in_force' }]);
    expect(await list({ originator: '% g' })).toMatchObject([{ id: rules.in_force.id }]);
    const { nextCursor: cursor } = await listAchRules(user, { limit: 3 });
    expect(await list({ cursor })).toMatchObject([{ id: rules.in_force.id }]);
  });

  test('counts what it allowed or blocked, apart from what passed its limit or was backed out', async () => {
    const { user, add, debit } = await openClient();
    const [allow, block] = [
      await add({ maxAmountCents: 500 }),
      await add({ action: 'block', companyId: 'BAD' }),
    ];
    await debit(
      { amountCents: 500, date: '2026-11-24' },
      { amountCents: 501 },
      { amountCents: 1, companyId: 'BAD' },
    );
    const mistake = await debit({ amountCents: 400 });
    await backOutPresentmentFile(bank.admin, mistake.id, { reason: 'Wrong file' });

    expect((await getAchRule(user, allow.id)).use).toEqual({
      count: 1,
      lastDate: '2026-11-24',
      overLimitCount: 1,
    });
    expect((await getAchRule(user, block.id)).use).toEqual({
      count: 1,
      lastDate: '2026-11-25',
      overLimitCount: 0,
    });
  });
});

test('the report shows what is in force on every account, and its CSV keeps text as text', async () => {
  const { user, add } = await openClient();
  await add({ companyName: '=SUM(A1)', maxAmountCents: 12_345 });
  await add({ startDate: '2027-01-01' });
  await add({ action: 'block', companyId: null, maxAmountCents: 100_000 });
  expect((await reportBlocks(user, {})).data).toMatchObject([
    { achService: true, blocksEveryDebit: false, rules: [{ action: 'block' }, { action: 'allow' }] },
    { achService: false, defaultDecision: 'return', rules: [] },
  ]);
  const lines = (await text((await blocksCsv(user, {})).bytes)).trim().split('\r\n');
  expect(lines).toHaveLength(4);
  expect(lines[2]).toContain(`allow,debit,${POWER},"'=SUM(A1)",,123.45`);

  await add({ action: 'block', companyId: null });
  expect((await reportBlocks(user, {})).data[0].blocksEveryDebit).toBe(true);
});

describe('under dual approval from $100.00', () => {
  async function openGuarded() {
    const client = await openClient();
    await updateClient(bank.admin, client.clientId, {
      approvalKinds: ['ach_rule'],
      approvalThresholdCents: 10_000,
    });
    return { ...client, checker: await client.colleague() };
  }
  const WHY = { reason: 'Not ours' };

  test('a new rule screens nothing until someone else approves it', async () => {
    const { user, checker, add, debit } = await openGuarded();
    const { id, state, waiting } = await add({ maxAmountCents: 10_000 });
    expect(state).toBe('awaiting_approval');
    await debit({ amountCents: 1 });
    await expect(approveRequest(user, waiting.approvalId)).rejects.toMatchObject({ code: 'own_work' });

    expect(await approveRequest(checker, waiting.approvalId)).toMatchObject({
      amountCents: 10_000,
      subjectId: id,
    });
    await debit({ amountCents: 2 });
    expect(await exceptionsOf(user)).toMatchObject([{ amountCents: 1, reasons: ['ach_unauthorized'] }]);
    expect(await auditOf(id)).toMatchObject([
      { action: 'ach_rule.requested', actorName: user.name },
      { action: 'ach_rule.added', actorName: checker.name },
    ]);
  });

  test('a rule without a maximum waits, and ends if it is rejected', async () => {
    const { user, checker, add } = await openGuarded();
    const { id, waiting } = await add();
    expect(await rejectRequest(checker, waiting.approvalId, WHY)).toMatchObject({ amountCents: 0 });
    expect(await getAchRule(user, id)).toMatchObject({ state: 'ended', waiting: null });
  });

  test('a loosening leaves the rule as it was until it is approved', async () => {
    const { user, checker, add } = await openGuarded();
    const { id } = await add({ maxAmountCents: 9999 });
    const refused = await editAchRule(user, id, { maxAmountCents: 90_000 });
    await rejectRequest(checker, refused.waiting.approvalId, WHY);
    const asked = await editAchRule(user, id, { maxAmountCents: 20_000 });
    expect(asked).toMatchObject({
      state: 'in_force',
      maxAmountCents: 9999,
      waiting: { after: { maxAmountCents: 20_000 } },
    });

    const { summary } = await approveRequest(checker, asked.waiting.approvalId);
    expect(summary).toMatch(/up to \$200\.00\. Before: .* up to \$99\.99$/);
    expect(await editAchRule(user, id, { maxAmountCents: 15_000 })).toMatchObject({
      maxAmountCents: 15_000,
      waiting: null,
    });
    expect(await endAchRule(user, id)).toMatchObject({ state: 'ended' });
  });

  test('a block starts at once, and is lifted only by two people', async () => {
    const { user, checker, add } = await openGuarded();
    const { id } = await add({ action: 'block' });
    const asked = await endAchRule(user, id);
    expect(asked).toMatchObject({ state: 'in_force', waiting: { after: null } });
    await approveRequest(checker, asked.waiting.approvalId);
    expect(await getAchRule(user, id)).toMatchObject({ state: 'ended' });
  });

  test('a later change lapses the request, and so does withdrawing the rule', async () => {
    const { user, checker, add } = await openGuarded();
    const first = await add({ maxAmountCents: 10_000 });
    const second = await editAchRule(user, first.id, { companyId: 'OTHER' });
    expect(second).toMatchObject({ state: 'awaiting_approval', companyId: 'OTHER' });
    await endAchRule(user, first.id);
    for (const { waiting } of [first, second]) {
      await expect(approveRequest(checker, waiting.approvalId)).rejects.toMatchObject({ code: 'lapsed' });
    }
  });

  test('an approval that races an edit never puts the edit into force', async () => {
    const { user, checker, add } = await openGuarded();
    for (let round = 0; round < 8; round++) {
      const { id, waiting } = await add({ maxAmountCents: 10_000 });
      const [approval, edit] = await Promise.allSettled([
        approveRequest(checker, waiting.approvalId),
        editAchRule(user, id, { maxAmountCents: 99_000 }),
      ]);
      const won = approval.status === 'fulfilled';
      expect(edit.status).toBe('fulfilled');
      expect((await getApproval(checker, waiting.approvalId)).state).toBe(won ? 'approved' : 'lapsed');
      expect(await getAchRule(user, id)).toMatchObject({
        ...(won ? { state: 'in_force', maxAmountCents: 10_000 } : { state: 'awaiting_approval' }),
        waiting: { after: { maxAmountCents: 99_000 } },
      });
    }
  });

  test('of two reviewers at once, one decides', async () => {
    const { user, checker, colleague, add } = await openGuarded();
    const [{ id, waiting }, other] = [await add(), await colleague()];
    const [approval, rejection] = await Promise.allSettled([
      approveRequest(checker, waiting.approvalId),
      rejectRequest(other, waiting.approvalId, WHY),
    ]);
    expect([approval.status, rejection.status].sort()).toEqual(['fulfilled', 'rejected']);
    expect((await getAchRule(user, id)).state).toBe(approval.status === 'fulfilled' ? 'in_force' : 'ended');
  });
});
