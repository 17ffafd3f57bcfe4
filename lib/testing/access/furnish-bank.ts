import sharp from 'sharp';
import { createAchRule } from '@/lib/ach/rules/create-rule';
import { keepLogo } from '@/lib/bank/change-logo';
import { changeFileSettings } from '@/lib/bank/file-settings';
import { addCheck } from '@/lib/checks/add-check';
import { createAccount } from '@/lib/clients/create-account';
import { createClient } from '@/lib/clients/create-client';
import { updateClient } from '@/lib/clients/update-client';
import { db, transaction } from '@/lib/db/client';
import { enqueue } from '@/lib/db/jobs';
import { createDraft } from '@/lib/drafts/create-draft';
import { decideException } from '@/lib/exceptions/decisions/decide-exception';
import { orderExtract } from '@/lib/exports/paid-extract/order-extract';
import { createExtractLayout } from '@/lib/exports/paid-extract/save-layout';
import { createExpectation } from '@/lib/file-expectations/save-expectation';
import { storeFile } from '@/lib/files/store-file';
import { STANDARD_EXTRACT } from '@/lib/formats/extract/definition';
import { STANDARD_LAYOUT } from '@/lib/formats/issue-file/layouts';
import { createFolder } from '@/lib/mailboxes/folders/change-folders';
import { listOutbound } from '@/lib/mailboxes/outbound/list-outbound';
import { createMapping } from '@/lib/mappings/create-mapping';
import { listAlerts } from '@/lib/notifications/list-alerts';
import { listOutbox } from '@/lib/notifications/list-outbox';
import { stopReading } from '@/lib/payee/ocr/read-payee';
import { readWaitingPayees } from '@/lib/payee/read-payees';
import { listPayeeReviews } from '@/lib/payee/review-payees';
import { listOutgoingFiles } from '@/lib/returns/list-outgoing-files';
import { createSchedule } from '@/lib/schedules/create-schedule';
import { verifyCheck } from '@/lib/teller/verify-check';
import { createApiKey } from '@/lib/users/create-api-key';
import { sendTest } from '@/lib/webhooks/deliveries/request-delivery';
import { createEndpoint } from '@/lib/webhooks/endpoints/create-endpoint';
import { allowHost } from '@/lib/webhooks/guard/allowed-hosts';
import { exceptionsOf, findCheck, issueCsv, openBank, presentmentCsv, upload } from '../bank';
import { cashLetter } from '../cash-letter';
import { nachaFile } from '../nacha';
import { interchange828 } from '../x12';
import { CALLERS } from './callers';
import { named, OWNER_WORD } from './marks';
import { peopleOf } from './people';

const ACCOUNTS = { account: '4100207351', payeeAccount: '4100207362', unscreenedAccount: '4100207373' };
const { account, payeeAccount, unscreenedAccount } = ACCOUNTS;
const [YESTERDAY, TODAY] = ['2026-11-30', '2026-12-01'];
export const NOW = '2026-12-02T13:00:00Z';

async function addClients(bank) {
  const { id: client } = await createClient(bank.admin, { name: named('Millworks') });
  const open = async (settings) =>
    (await createAccount(bank.admin, { clientId: client, nickname: named('Payables'), ...settings })).id;
  await open({ number: payeeAccount, checkService: 'payee' });
  await open({ number: unscreenedAccount });
  return {
    client,
    accountId: await open({ number: account, achService: true }),
    idleAccountId: await open({ number: '4100207384' }),
    idleClient: (await createClient(bank.admin, { name: 'Idle' })).id,
    otherClient: (await bank.addClient({ number: '5200300400', achService: true })).clientId,
  };
}

async function addAccess(bank, addPerson, { colleague, clientUser }) {
  const addKey = async (key) => (await createApiKey(bank.admin, key)).id;
  return {
    colleague: colleague.id,
    staffMember: (await addPerson('teller')).id,
    session: clientUser.sessionId,
    apiKey: await addKey({ name: named('key'), clientId: colleague.clientId }),
    bankKey: await addKey({ name: 'Core', role: 'teller' }),
  };
}

async function addLogo({ admin }) {
  const picture = sharp({ create: { width: 9, height: 9, channels: 3, background: 'blue' } });
  await keepLogo(admin, await picture.png().toBuffer());
}

async function addRegister({ colleague, clientUser }) {
  const rows = [{ serial: 1 }, { serial: 1 }, { serial: 2 }, { serial: 3, type: 'V' }];
  const issues = [...rows, { serial: 1, account: payeeAccount }].map((row) => ({
    ...row,
    payee: named('Supply'),
  }));
  const file = await upload(colleague, issueCsv(account, issues), { name: named('issues.csv') });
  const edi = interchange828([{ account, checks: [{ serial: 6, payee: named('Supply') }] }]);
  const sample = await storeFile([Buffer.from(issueCsv(account, [{ serial: 5 }]))]);
  return {
    issueFile: file.id,
    ediFile: (await upload(colleague, edi, { name: named('issues.edi'), layout: 'x12-828' })).id,
    check: (await findCheck(colleague, 2)).id,
    voidCheck: (await findCheck(colleague, 3)).id,
    draft: (await createDraft(clientUser, { name: named('draft.csv') }, sample)).id,
  };
}

async function addMappings(bank, { colleague }) {
  const add = async (actor, name) =>
    (await createMapping(actor, { name, definition: STANDARD_LAYOUT.mapping })).id;
  return { mapping: await add(colleague, named('Ledger')), bankMapping: await add(bank.admin, 'Shared') };
}

/** A day that is over, for what exists only after a cutoff. */
async function passYesterday(bank, { colleague }) {
  await bank.present(presentmentCsv(account, [{ serial: 70, date: YESTERDAY }]));
  const [{ id }] = await exceptionsOf(colleague);
  await decideException(colleague, id, { decision: 'return', reason: 'encoding_error', note: named('note') });
  await bank.setClock(NOW);
  return { correction: id, outgoingFile: (await listOutgoingFiles(bank.admin, {})).data[0].id };
}

async function presentChecks(bank, { colleague, teller }) {
  const file = await bank.present(presentmentCsv(account, [{ serial: 71, date: TODAY }]));
  await changeFileSettings(bank.admin, { reviewsPayees: true });
  await bank.present(await cashLetter(payeeAccount, [{ serial: 1, payee: 'MARK ROE' }], TODAY));
  await readWaitingPayees().finally(stopReading);
  await verifyCheck(teller, { account, serial: '72', amountCents: 100, payee: named('Bearer') });
  return {
    presentmentFile: file.id,
    exception: (await exceptionsOf(colleague, { state: 'open' }))[0].id,
    itemInReview: (await listPayeeReviews(bank.admin, {})).data[0].id,
  };
}

async function presentAch(bank, { colleague }) {
  const entry = { amountCents: 100, date: TODAY, companyId: '1234567890', companyName: `=${OWNER_WORD}` };
  await bank.present(
    nachaFile(
      [account, unscreenedAccount].map((to) => ({ ...entry, account: to, addenda: named('invoice') })),
    ),
  );
  const [exception] = await exceptionsOf(colleague, { kind: 'ach' });
  const rule = await createAchRule(colleague, {
    account,
    action: 'allow',
    companyId: 'X',
    companyName: OWNER_WORD,
    notes: named('note'),
  });
  return { achException: exception.id, achEntry: exception.ach.entryId, achRule: rule.id };
}

async function addWaitingWork(bank, { colleague, clientUser }) {
  await updateClient(bank.admin, colleague.clientId, { approvalKinds: ['manual_issue'] });
  const byHand = { account, serial: '900', amountCents: 100, issueDate: YESTERDAY, payee: named('Supply') };
  const { approvalId } = await addCheck(colleague, byHand);
  await transaction(() => enqueue('read_payees', { itemIds: [] }, 'failed'));
  const [job] = await db().$queryRaw`
    UPDATE graphile_worker._private_jobs SET attempts = 1, last_error = 'Failed'
    WHERE id = (SELECT max(id) FROM graphile_worker.jobs) RETURNING id::text`;
  return {
    approval: approvalId,
    failedJob: job.id,
    alert: (await listAlerts(clientUser, {})).data[0].id,
    mail: (await listOutbox(bank.admin, {})).data[0].id,
  };
}

async function addDownloads({ colleague }) {
  const layout = await createExtractLayout(colleague, {
    name: named('Import'),
    definition: STANDARD_EXTRACT,
  });
  const subject = { kind: 'export', id: 'arp-paid', filters: {} };
  return {
    extractLayout: layout.id,
    download: (await orderExtract(colleague, { layoutId: layout.id, onlyNew: true })).id,
    schedule: (await createSchedule(colleague, { name: named('ARP'), frequency: 'monthly', subject })).id,
  };
}

async function addExpectation({ clientAdmin }) {
  const terms = { name: named('Payroll'), dueTime: '16:00', account };
  return { fileExpectation: (await createExpectation(clientAdmin, terms)).id };
}

/** No worker runs beside these records, so nothing is ever sent to this URL. */
async function addWebhooks({ admin }, { colleague: { clientId } }) {
  const add = async (name, side) => {
    const host = await allowHost(admin, { host: '127.0.0.1', ...side });
    const settings = { name, url: 'http://127.0.0.1/hooks', events: ['exceptions.opened'], ...side };
    const { id } = await createEndpoint(admin, settings);
    return [host.id, id, (await sendTest(admin, id)).id];
  };
  const [webhookHost, endpoint, delivery] = await add(named('ERP'), { clientId });
  const [, bankEndpoint, bankDelivery] = await add('Core', {});
  return { webhookHost, endpoint, delivery, bankEndpoint, bankDelivery };
}

async function addMailboxes({ admin }, { colleague }) {
  const { clientId } = colleague;
  const folder = await createFolder(admin, {
    clientId,
    name: OWNER_WORD.toLowerCase(),
    layout: 'standard-csv',
  });
  await upload({ ...colleague, channel: 'sftp' }, 'Not checks', { name: named('sent.csv') });
  return {
    folder: folder.id,
    bankFolder: (await createFolder(admin, { name: 'core' })).id,
    outboundFile: (await listOutbound(admin, { clientId })).data[0].id,
  };
}

/** A bank with one of every record that a row can name, as `{check}` for `records.check`. */
export async function furnishBank() {
  const bank = await openBank(`${TODAY}T13:00:00Z`);
  const { otherClient, ...clients } = await addClients(bank);
  const addPerson = peopleOf(bank, { ...clients, otherClient });
  // The colleague never calls, so that there is someone else's work to approve, and someone to manage.
  const people = { colleague: await addPerson('clientUser') };
  for (const caller of CALLERS) people[caller] = await addPerson(caller);
  await addLogo(bank);
  const records = {
    ...clients,
    ...ACCOUNTS,
    ...(await addAccess(bank, addPerson, people)),
    ...(await addRegister(people)),
    ...(await addMappings(bank, people)),
    ...(await passYesterday(bank, people)),
    ...(await presentChecks(bank, people)),
    ...(await presentAch(bank, people)),
    ...(await addDownloads(people)),
    ...(await addMailboxes(bank, people)),
    ...(await addWebhooks(bank, people)),
    ...(await addExpectation(people)),
    ...(await addWaitingWork(bank, people)),
  };
  return { bank, people, records, addPerson };
}
