import { listApprovals } from '@/lib/approvals/list-approvals';
import { approveRequest, rejectRequest } from '@/lib/approvals/review-approval';
import { changeBankSettings, getBankSettings } from '@/lib/bank/change-bank-settings';
import { addCheck } from '@/lib/checks/add-check';
import { deleteCheck, stopCheck, undoVoid } from '@/lib/checks/change-check';
import { searchChecks } from '@/lib/checks/search-checks';
import { voidCheck } from '@/lib/checks/void-check';
import { isRefusal } from '@/lib/core/errors';
import { extendDeadline } from '@/lib/exceptions/cutoff/extend-deadline';
import { correctSerial } from '@/lib/exceptions/decisions/correct-serial';
import { decideException } from '@/lib/exceptions/decisions/decide-exception';
import { backOutIssueFile, processBackOut } from '@/lib/issues/back-out/back-out-issue-file';
import { getIssueFile } from '@/lib/issues/get-issue-file';
import { listIssueRows } from '@/lib/issues/list-issue-rows';
import { processIssueFile } from '@/lib/issues/loading/process-issue-file';
import { backOutPresentmentFile } from '@/lib/presentment/back-out-presentment-file';
import { listPresentedItems } from '@/lib/presentment/list-presented-items';
import { upload } from '@/lib/testing/bank';
import type { Answer, Step, StepOf } from '../steps';
import { accountOf } from '../world';
import { type Product, readAll } from './open-product';
import { writeItems, writeRows } from './write-files';

const DONE = { outcome: 'done' };
const BY_HAND = { void: voidCheck, stop: stopCheck, delete_issue: deleteCheck, delete_void: undoVoid };

const STEPS: { [Kind in Step['kind']]: (product: Product, step: StepOf<Kind>) => Promise<Answer> } = {
  async clock({ bank }, { to, worker }) {
    await (worker === 'up' ? bank.setClock(to) : bank.setClockWithoutJobs(to));
    return DONE;
  },

  async close_day({ bank }, { date }) {
    const { closedDays } = await getBankSettings(bank.admin);
    await changeBankSettings(bank.admin, { closedDays: [...closedDays, date] });
    return DONE;
  },

  async upload({ clients, files }, { file: name, client, rows, expectedCount }) {
    const { user, mappingId } = clients.get(client);
    const { id, status } = await upload(user, writeRows(rows), { name, mappingId, expectedCount });
    files.set(name, { id, client });
    const kept = await readAll(listIssueRows, user, id);
    return { outcome: status, rows: kept.map(({ skipReason }) => skipReason ?? 'applied') };
  },

  async back_out_issues({ clients, files }, { file }) {
    const { id, client } = files.get(file);
    const { user } = clients.get(client);
    await backOutIssueFile(user, id);
    await processBackOut(id);
    const { backOut } = await getIssueFile(user, id);
    return { ...backOut, outcome: backOut.state };
  },

  async by_hand({ clients }, { row: { type, account, serial, cents, date, payee } }) {
    const { user } = clients.get(accountOf(account).client);
    const check = { account, serial: String(serial) };
    const { approvalId } =
      type === 'issue'
        ? await addCheck(user, { ...check, amountCents: cents, issueDate: date, payee })
        : await BY_HAND[type](user, (await searchChecks(user, check)).data[0].id);
    return { outcome: approvalId ? 'held' : 'applied' };
  },

  async present({ bank, files, exceptions }, { file: name, items }) {
    const { id, status } = await bank.present(writeItems(items), { name });
    files.set(name, { id });
    const kept = await readAll(listPresentedItems, bank.admin, id);
    for (const [index, { exceptionId, account }] of kept.entries())
      if (exceptionId)
        exceptions.set(`${name}:${index + 1}`, { id: exceptionId, client: accountOf(account).client });
    return { outcome: status, items: kept.map(({ result }) => result) };
  },

  async back_out_items({ bank, files }, { file }) {
    return { outcome: (await backOutPresentmentFile(bank.admin, files.get(file).id)).status };
  },

  async decide({ clients, exceptions }, { item, decision, reason }) {
    const { id, client } = exceptions.get(item);
    return { outcome: (await decideException(clients.get(client).user, id, { decision, reason })).state };
  },

  async correct({ clients, exceptions }, { item, serial }) {
    const { id, client } = exceptions.get(item);
    return { outcome: (await correctSerial(clients.get(client).user, id, { serial: String(serial) })).state };
  },

  async extend({ bank, clients }, { client, date, time }) {
    return {
      ...DONE,
      ...(await extendDeadline(bank.admin, { clientId: clients.get(client).clientId, date, time })),
    };
  },

  async review({ bank, clients }, { request, verdict, by }) {
    const { id, clientId, kind, subjectId } = (await readAll(listApprovals, bank.admin)).reverse()[request];
    const { user, colleague } = [...clients.values()].find((client) => client.clientId === clientId);
    const reviewer = by === 'requester' ? user : colleague;
    const { state } = await (verdict === 'approve'
      ? approveRequest(reviewer, id)
      : rejectRequest(reviewer, id, { reason: 'Not ours' }));
    // One of these is the job that an approval queues, and the other finds nothing to do.
    if (kind === 'upload') for (const job of [processIssueFile, processBackOut]) await job(subjectId);
    return { outcome: state };
  },
};

/** Takes a step through the real use cases, and runs inline any job that it queues. */
export async function perform(product: Product, step: Step): Promise<Answer> {
  try {
    return await STEPS[step.kind](product, step as never);
  } catch (error) {
    if (!isRefusal(error)) throw error;
    // Until a worker has noticed that a request lapsed, it is the deadline itself that refuses.
    const hasLapsed = step.kind === 'review' && error.code === 'past_cutoff';
    return { outcome: hasLapsed ? 'lapsed' : error.code, message: error.message };
  }
}
