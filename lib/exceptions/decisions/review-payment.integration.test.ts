import { beforeAll, expect, test } from 'vitest';
import { countPendingApprovals, listApprovals } from '@/lib/approvals/list-approvals';
import { approveRequest, rejectRequest } from '@/lib/approvals/review-approval';
import { updateClient } from '@/lib/clients/update-client';
import { exceptionsOf, findCheck, issueCsv, openBank, presentmentCsv, upload } from '@/lib/testing/bank';
import { useDatabase } from '@/lib/testing/database';
import { getException } from '../get-exception';
import { decideException } from './decide-exception';

useDatabase();

const PAY = { decision: 'pay' };

let bank;
beforeAll(async () => {
  bank = await openBank('2026-11-27T14:00:00Z');
});

/** One item that was never issued, which its client has asked to pay. Approval starts at $100. */
async function askedToPay(amount = '100.00') {
  const { user, clientId, account } = await bank.addClient();
  await updateClient(bank.admin, clientId, {
    approvalKinds: ['pay_decision'],
    approvalThresholdCents: 10_000,
  });
  await bank.present(presentmentCsv(account, [{ serial: 1, amount }]));
  const [{ id }] = await exceptionsOf(user);
  const exception = await decideException(user, id, PAY);
  const approver = await bank.addUser({ role: 'client_user', clientId });
  return {
    user,
    approver,
    account,
    id,
    exception,
    approvalId: (await listApprovals(approver, {})).data[0]?.id,
  };
}

test('a payment below the threshold waits for nobody', async () => {
  expect(await askedToPay('99.99')).toMatchObject({ exception: { state: 'decided' }, approvalId: undefined });
});

test('a payment counts only once a second person approves, and saying it again keeps the approval', async () => {
  const { user, approver, id, approvalId } = await askedToPay();
  expect((await findCheck(user, 1)).status).toBe('exception');
  await expect(approveRequest(user, approvalId)).rejects.toMatchObject({ name: 'Refusal' });
  await approveRequest(approver, approvalId);
  expect((await findCheck(user, 1)).status).toBe('paid');
  expect(await decideException(user, id, PAY)).toMatchObject({ state: 'decided' });
});

test('a rejected payment needs a decision again, and shows why', async () => {
  const { user, approver, id, approvalId } = await askedToPay();
  await rejectRequest(approver, approvalId, { reason: 'Not our vendor' });
  expect(await getException(user, id)).toMatchObject({
    state: 'open',
    decision: null,
    history: [{ source: 'rejection', note: 'Not our vendor' }, { source: 'request' }],
  });
});

test.each([
  ['a return', ({ user, id }) => decideException(user, id, { decision: 'return', reason: 'forged' })],
  ['a late issue', ({ user, account }) => upload(user, issueCsv(account, [{ serial: 1 }]))],
])('%s takes the request out of the inbox', async (_, settle) => {
  const asked = await askedToPay();
  await settle(asked);
  expect(await countPendingApprovals(asked.approver)).toBe(0);
  await expect(approveRequest(asked.approver, asked.approvalId)).rejects.toMatchObject({ kind: 'conflict' });
});

test('a request lapses when a late issue changes what is wrong with its item', async () => {
  const { user, approver, account, id, approvalId } = await askedToPay('900.00');
  await upload(user, issueCsv(account, [{ serial: 1, amount: '100.00' }]));
  expect(await getException(user, id)).toMatchObject({
    state: 'open',
    decision: null,
    reasons: ['amount_mismatch'],
    history: [{ source: 'lapse' }, { source: 'request' }],
  });
  await expect(approveRequest(approver, approvalId)).rejects.toMatchObject({ kind: 'conflict' });
  expect(await decideException(user, id, PAY)).toMatchObject({ state: 'awaiting_approval' });
});

test('approvals that race the cutoff each end with one outcome, which the approver was told', async () => {
  const asked = [];
  for (let count = 0; count < 4; count++) asked.push(await askedToPay());
  const approving = asked.slice(1).map(({ approver, approvalId }) => approveRequest(approver, approvalId));
  const [results] = await Promise.all([Promise.allSettled(approving), bank.setClock('2026-11-27T18:00:00Z')]);

  for (const [index, { user, approver, id }] of asked.entries()) {
    const approved = results[index - 1]?.status === 'fulfilled';
    expect(await getException(user, id)).toMatchObject(
      approved
        ? { state: 'decided', decision: 'pay', final: true }
        : { state: 'defaulted', decision: 'return' },
    );
    expect(await countPendingApprovals(approver)).toBe(0);
  }
});
