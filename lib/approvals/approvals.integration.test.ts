import { beforeAll, describe, expect, test } from 'vitest';
import { actorForApiKey } from '@/lib/access/identify';
import { addCheck } from '@/lib/checks/add-check';
import { deleteCheck, stopCheck, undoVoid } from '@/lib/checks/change-check';
import { editCheck } from '@/lib/checks/edit-check';
import { getCheckLife } from '@/lib/checks/life/get-check-life';
import { voidCheck } from '@/lib/checks/void-check';
import { updateClient } from '@/lib/clients/update-client';
import { db } from '@/lib/db/client';
import { createDraft } from '@/lib/drafts/create-draft';
import { getDraft } from '@/lib/drafts/get-draft';
import { runTrial } from '@/lib/drafts/run-trial';
import { startTrial } from '@/lib/drafts/start-trial';
import { decideException } from '@/lib/exceptions/decisions/decide-exception';
import { storeFile } from '@/lib/files/store-file';
import { backOutIssueFile, processBackOut } from '@/lib/issues/back-out/back-out-issue-file';
import { getIssueFile } from '@/lib/issues/get-issue-file';
import { listIssueRows } from '@/lib/issues/list-issue-rows';
import { processIssueFile } from '@/lib/issues/loading/process-issue-file';
import {
  addMappingOfEveryType,
  auditOf,
  exceptionsOf,
  findCheck,
  issueCsv,
  openBank,
  presentmentCsv,
  upload,
} from '@/lib/testing/bank';
import { useDatabase } from '@/lib/testing/database';
import { createApiKey } from '@/lib/users/create-api-key';
import { getApproval, pendingApprovalOf } from './get-approval';
import { countPendingApprovals, listApprovals } from './list-approvals';
import { approveRequest, rejectRequest } from './review-approval';

useDatabase();

let bank;
beforeAll(async () => {
  bank = await openBank('2026-11-26T11:00:00Z');
});

/** A client whose check 1, for $100.00, was issued before it took up dual approval from that amount. */
async function openClient(kind) {
  const { user: maker, ...client } = await bank.addClient({}, {});
  const { clientId, account } = client;
  const add = (serial, amountCents = 10_000, actor = maker) =>
    addCheck(actor, { account, serial: String(serial), amountCents, issueDate: '2026-11-20', payee: 'Acme' });
  const { check } = await add(1);
  await updateClient(bank.admin, clientId, { approvalKinds: [kind], approvalThresholdCents: 10_000 });
  const colleague = (...entitlements) =>
    bank.addUser({ role: 'client_user', clientId, ...(entitlements.length > 0 && { entitlements }) });
  return { ...client, maker, checker: await colleague(), colleague, check, add };
}

const WHY = { reason: 'Wrong run' };

test('only the bank sets dual approval, and that is on the record', async () => {
  const { clientId, maker } = await openClient('upload');
  await expect(updateClient(maker, clientId, { approvalKinds: [] })).rejects.toMatchObject({
    code: 'forbidden',
  });
  expect((await auditOf(clientId)).at(-1)).toMatchObject({
    before: { approvalKinds: [] },
    after: { approvalKinds: ['upload'], approvalThresholdCents: 10_000 },
  });
});

describe('a check added by hand', () => {
  test('waits from the threshold up, takes no part in matching, and is a late issue once approved', async () => {
    const { account, maker, checker, add } = await openClient('manual_issue');
    expect((await add(2, 9_999)).approvalId).toBeNull();
    const { check, approvalId } = await add(3);
    await expect(add(3)).rejects.toMatchObject({ code: 'awaiting_approval' });
    await bank.present(presentmentCsv(account, [{ serial: 3 }]));
    expect([check, await exceptionsOf(maker)]).toMatchObject([null, [{ reasons: ['paid_not_issued'] }]]);

    await approveRequest(checker, approvalId);
    const paid = await findCheck(maker, 3);
    expect(paid.status).toBe('paid');
    expect((await getCheckLife(maker, paid.id)).events).toContainEqual(
      expect.objectContaining({ title: 'Issued', by: maker.name, approvedBy: checker.name }),
    );
    expect(await auditOf(approvalId)).toMatchObject([
      { action: 'approval.requested', actorId: maker.id },
      { action: 'approval.approved', actorId: checker.id },
    ]);
  });

  test('is not added when it is rejected, and its maker sees why', async () => {
    const { maker, checker, add } = await openClient('manual_issue');
    await rejectRequest(checker, (await add(2)).approvalId, WHY);
    expect(await findCheck(maker, 2)).toBeUndefined();
    expect((await listApprovals(maker, {})).data).toMatchObject([
      { state: 'rejected', rejectedReason: 'Wrong run', own: true },
    ]);
  });

  test.each([{ amountCents: 1 }, { payee: 'Mallory' }, { issueDate: '2026-01-01' }])(
    'cannot be got by the edit %j',
    async (edit) => {
      const { maker, checker, check } = await openClient('manual_issue');
      const { approvalId } = await editCheck(maker, check.id, edit);
      expect(await getCheckLife(maker, check.id)).toMatchObject({ check, waiting: { approvalId } });
      await approveRequest(checker, approvalId);
      expect(await findCheck(maker, 1)).toEqual({ ...check, ...edit });
    },
  );

  test('cannot be got by raising a small one, or by undoing a void, though notes and voids never wait', async () => {
    const { maker, checker, check, add } = await openClient('manual_issue');
    expect((await editCheck(maker, (await add(2, 1)).check.id, { amountCents: 10_000 })).check).toBeNull();
    expect((await editCheck(maker, check.id, { notes: 'Rent' })).approvalId).toBeNull();
    await voidCheck(maker, check.id);
    const { approvalId } = await undoVoid(maker, check.id);
    expect((await findCheck(maker, 1)).status).toBe('void');
    await approveRequest(checker, approvalId);
    expect((await findCheck(maker, 1)).status).toBe('issued');
  });

  test('is not changed by an approval once it has moved on', async () => {
    const { maker, checker, check } = await openClient('manual_issue');
    const { approvalId } = await editCheck(maker, check.id, { amountCents: 50_000 });
    await editCheck(maker, check.id, { notes: 'Disputed' });
    await expect(approveRequest(checker, approvalId)).rejects.toMatchObject({ code: 'changed' });
    await stopCheck(maker, check.id);
    await expect(approveRequest(checker, approvalId)).rejects.toMatchObject({ kind: 'conflict' });
    expect((await rejectRequest(checker, approvalId, WHY)).state).toBe('rejected');
  });
});

describe('a reviewer', () => {
  const keyBy = async (actor, clientId) =>
    actorForApiKey((await createApiKey(actor, { name: 'Key', clientId })).key);

  test('is never the maker, in person or through their own keys', async () => {
    const { clientId, maker, add } = await openClient('manual_issue');
    const hands = [maker, await keyBy(maker), await keyBy(maker)];
    for (const [index, requester] of hands.entries()) {
      const { approvalId } = await add(10 + index, 10_000, requester);
      for (const reviewer of hands) {
        await expect(approveRequest(reviewer, approvalId)).rejects.toMatchObject({ code: 'own_work' });
        expect(await countPendingApprovals(reviewer)).toBe(0);
      }
    }
    const [one, other] = [await keyBy(bank.admin, clientId), await keyBy(bank.admin, clientId)];
    expect((await approveRequest(other, (await add(20, 10_000, one)).approvalId)).state).toBe('approved');
  });

  test('is entitled to approve on the account', async () => {
    const { accounts, checker, colleague, add } = await openClient('manual_issue');
    const { approvalId } = await add(2);
    const refusals = [
      [await colleague({ account: accounts[1], permissions: ['approve'] }), 'not_found'],
      [(await bank.addClient()).user, 'not_found'],
      [await bank.addUser({ role: 'auditor' }), 'forbidden'],
      [await bank.addUser({ role: 'teller' }), 'forbidden'],
    ];
    for (const [actor, code] of refusals) {
      await expect(approveRequest(actor, approvalId)).rejects.toMatchObject({ code });
      expect(await countPendingApprovals(actor)).toBe(0);
    }
    expect(await countPendingApprovals(checker)).toBe(1);
  });

  test('who races another gives the one verdict, or is told of it', async () => {
    const { maker, checker, colleague, add } = await openClient('manual_issue');
    const other = await colleague();
    for (const serial of [2, 3, 4]) {
      const { approvalId: id } = await add(serial);
      const results = await Promise.allSettled([
        approveRequest(checker, id),
        rejectRequest(other, id, WHY),
        approveRequest(other, id),
      ]);
      expect(results.flatMap(({ reason }) => reason?.code ?? [])).toEqual([
        'already_reviewed',
        'already_reviewed',
      ]);
      expect((await findCheck(maker, serial)) !== undefined).toBe(
        (await getApproval(maker, id)).state === 'approved',
      );
    }
  });
});

describe('a file', () => {
  const ROWS = [{ serial: 1 }, { serial: 2 }];

  test('waits with its rows on view, keeps out its copies, and is loaded on approval', async () => {
    const { account, maker, colleague } = await openClient('upload');
    const approver = await colleague({ account, permissions: ['approve'] });
    const send = () => upload(maker, issueCsv(account, ROWS));
    const { id, status } = await send();
    expect([status, await findCheck(maker, 2)]).toEqual(['awaiting_approval', undefined]);
    expect((await listIssueRows(approver, id, {})).data).toMatchObject([{ serial: '1' }, { serial: '2' }]);
    expect((await send()).problems).toMatchObject([{ code: 'duplicate_file' }]);

    await approveRequest(approver, (await pendingApprovalOf(approver, id)).id);
    expect((await send()).problems).toMatchObject([{ code: 'duplicate_file' }]);
    await processIssueFile(id);
    expect(await getIssueFile(approver, id)).toMatchObject({
      status: 'processed_with_exceptions',
      loadedCount: 1,
      reviewedBy: approver.name,
    });
    expect((await findCheck(maker, 2)).status).toBe('issued');
  });

  test('that is rejected loads nothing, says why, and can be sent again', async () => {
    const { account, maker, checker } = await openClient('upload');
    const { id } = await upload(maker, issueCsv(account, ROWS));
    await rejectRequest(checker, (await pendingApprovalOf(checker, id)).id, WHY);
    await processIssueFile(id);
    expect([await getIssueFile(maker, id), await findCheck(maker, 2)]).toMatchObject([
      {
        status: 'rejected',
        problems: [{ code: 'not_approved', message: expect.stringContaining('Wrong run') }],
      },
      undefined,
    ]);
    expect((await upload(maker, issueCsv(account, ROWS))).status).toBe('awaiting_approval');
  });

  test('says in its preview that it will wait, and what it will do then', async () => {
    const { account, maker } = await openClient('upload');
    const { id } = await createDraft(
      maker,
      { name: 'run.csv' },
      await storeFile([Buffer.from(issueCsv(account, ROWS))]),
    );
    await startTrial(maker, id, { layout: 'standard-csv' });
    await runTrial(id);
    expect((await getDraft(maker, id)).trial).toMatchObject({
      needsApproval: true,
      file: { skippedCount: 1 },
    });
    expect((await listApprovals(maker, {})).data).toEqual([]);
  });

  test("is weighed by the checks that it makes good, not by its rows' word", async () => {
    const { account, clientId, maker, check } = await openClient('upload');
    await voidCheck(maker, check.id);
    const rows = issueCsv(account, [{ serial: 1, type: 'delete_void', amount: '0.01' }]);
    const file = await upload(maker, rows, { mappingId: await addMappingOfEveryType(clientId) });
    expect(await pendingApprovalOf(maker, file.id)).toMatchObject({ amountCents: 10_000 });
  });

  test('is not weighed by a check that has left the register', async () => {
    const { account, clientId, maker, check } = await openClient('upload');
    await deleteCheck(maker, check.id);
    const rows = issueCsv(account, [{ serial: 1, type: 'delete_void', amount: '0.01' }]);
    const file = await upload(maker, rows, { mappingId: await addMappingOfEveryType(clientId) });
    expect(file.status).toBe('processed_with_exceptions');
  });

  test('of voids is not backed out by one person alone', async () => {
    const { account, maker, checker } = await openClient('manual_issue');
    const { id } = await upload(maker, issueCsv(account, [{ serial: 1, type: 'V' }]));
    for (const [review, status] of [
      [rejectRequest, 'void'],
      [approveRequest, 'issued'],
    ]) {
      await backOutIssueFile(maker, id);
      await processBackOut(id);
      expect((await findCheck(maker, 1)).status).toBe('void');
      await review(checker, (await pendingApprovalOf(checker, id)).id, WHY);
      await processBackOut(id);
      expect((await findCheck(maker, 1)).status).toBe(status);
    }
  });
});

describe('a decision to pay', () => {
  async function askToPay() {
    const client = await openClient('pay_decision');
    await bank.present(presentmentCsv(client.account, [{ serial: 9 }]));
    const [{ id }] = await exceptionsOf(client.maker);
    await decideException(client.maker, id, { decision: 'pay' });
    return { ...client, exceptionId: id, approvalId: (await pendingApprovalOf(client.checker, id)).id };
  }

  test('is made by an approval, and opened again by a rejection', async () => {
    for (const [review, state] of [
      [approveRequest, 'decided'],
      [rejectRequest, 'open'],
    ]) {
      const { maker, checker, approvalId } = await askToPay();
      await review(checker, approvalId, WHY);
      expect(await exceptionsOf(maker)).toMatchObject([{ state }]);
    }
  });

  test('that races a change of mind ends as a return, with no request left waiting', async () => {
    const { maker, checker, approvalId, exceptionId } = await askToPay();
    await Promise.allSettled([
      approveRequest(checker, approvalId),
      decideException(maker, exceptionId, { decision: 'return', reason: 'counterfeit' }),
    ]);
    expect([await exceptionsOf(maker), await countPendingApprovals(checker)]).toMatchObject([
      [{ decision: 'return' }],
      0,
    ]);
  });

  test('cannot be approved at the cutoff, whether or not the job has run', async () => {
    const { checker, approvalId, exceptionId } = await askToPay();
    await bank.setClockWithoutJobs('2026-11-27T18:00:00Z');
    await expect(approveRequest(checker, approvalId)).rejects.toMatchObject({ code: 'past_cutoff' });
    await bank.setClock('2026-11-27T18:00:00Z');
    await expect(approveRequest(checker, approvalId)).rejects.toMatchObject({ code: 'lapsed' });
    expect(await db().exception.findUnique({ where: { id: exceptionId } })).toMatchObject({
      state: 'defaulted',
    });
  });
});
