import { actorForApiKey, actorForUser } from '@/lib/access/identify';
import { createBank } from '@/lib/bank/create-bank';
import { setSandboxClock } from '@/lib/bank/set-sandbox-clock';
import { searchChecks } from '@/lib/checks/search-checks';
import { createAccount } from '@/lib/clients/create-account';
import { createClient } from '@/lib/clients/create-client';
import { db } from '@/lib/db/client';
import { listExceptions } from '@/lib/exceptions/list-exceptions';
import { storeFile } from '@/lib/files/store-file';
import { findLayout } from '@/lib/formats/issue-file/layouts';
import { ROW_TYPES } from '@/lib/formats/issue-file/record';
import { getIssueFile } from '@/lib/issues/get-issue-file';
import { processIssueFile } from '@/lib/issues/loading/process-issue-file';
import { submitIssueFile } from '@/lib/issues/submit-issue-file';
import { getPresentmentFile } from '@/lib/presentment/get-presentment-file';
import { processPresentmentFile } from '@/lib/presentment/process-presentment-file';
import { submitPresentmentFile } from '@/lib/presentment/submit-presentment-file';
import { inviteUser } from '@/lib/users/invite-user';

/** A sandbox bank on Chicago time, driven through the real use cases, with its jobs run inline. */
export async function openBank(now = '2026-11-24T15:00:00Z') {
  const { apiKey } = await createBank({
    name: 'Lakeshore Bank',
    routingNumber: '123456780',
    timeZone: 'America/Chicago',
    adminEmail: 'admin@example.com',
    sandbox: true,
  });
  const admin = await actorForApiKey(apiKey);
  let [people, accounts] = [0, 0];

  const bank = {
    admin,
    apiKey,
    setClock: (instant) => setSandboxClock(admin, new Date(instant)),

    /** Lets time pass as it does on a server whose worker is down. */
    setClockWithoutJobs: (instant) => db().bank.updateMany({ data: { sandboxNow: new Date(instant) } }),

    async addUser(user) {
      const name = `Person ${++people}`;
      const { id } = await inviteUser(admin, { email: `person${people}@example.com`, name, ...user });
      // A test of alerts or mail begins with none.
      await db().alert.deleteMany({ where: { userId: id } });
      return actorForUser(id);
    },

    /** A new client, with one account for each set of settings given, and an admin who may do everything. */
    async addClient(...settings) {
      const { id: clientId } = await createClient(admin, { name: `Client ${accounts + 1}` });
      const numbers = [];
      for (const account of settings.length ? settings : [{}]) {
        const number = account.number ?? String(4_100_200_000 + ++accounts);
        await createAccount(admin, { clientId, nickname: 'Payables', ...account, number });
        numbers.push(number);
      }
      const user = await bank.addUser({ role: 'client_admin', clientId });
      return { clientId, user, account: numbers[0], accounts: numbers };
    },

    async present(text, submission = {}) {
      const stored = await storeFile([Buffer.from(text)]);
      const { id } = await submitPresentmentFile(admin, { name: 'presented.csv', ...submission }, stored);
      await processPresentmentFile(id);
      return getPresentmentFile(admin, id);
    },
  };
  await bank.setClock(now);
  return bank;
}

export async function upload(actor, text, submission = {}) {
  const stored = await storeFile([Buffer.from(text)]);
  const layout = submission.mappingId ? undefined : 'standard-csv';
  const { id } = await submitIssueFile(actor, { name: 'issues.csv', layout, ...submission }, stored);
  await processIssueFile(id);
  return getIssueFile(actor, id);
}

/** A mapping for the files of `issueCsv` in which each kind of row goes by its own name. */
export async function addMappingOfEveryType(clientId) {
  const definition = {
    ...findLayout('standard-csv').mapping,
    typeCodes: Object.fromEntries(ROW_TYPES.map((type) => [type, [type]])),
  };
  const now = new Date();
  const data = { clientId, name: 'Every type', definition, createdAt: now, updatedAt: now };
  return (await db().mapping.create({ data })).id;
}

export async function auditOf(subjectId) {
  return db().auditEntry.findMany({ where: { subjectId }, orderBy: { id: 'asc' } });
}

export function issueCsv(account, rows) {
  const lines = rows.map(
    ({ serial, amount = '100.00', date = '2026-11-20', payee = 'Acme Supply', type = 'I', ...row }) =>
      `${row.account ?? account},${serial},${amount},${date},"${payee}",${type}\n`,
  );
  return `account,check_number,amount,issue_date,payee,type\n${lines.join('')}`;
}

let nextReference = 700_000_001;

export function presentmentCsv(account, items) {
  const lines = items.map(
    ({ serial, amount = '100.00', date = '2026-11-25', reference = nextReference++, payee = '', ...item }) =>
      `${item.account ?? account},${serial},${amount},${date},${reference},"${payee}"\n`,
  );
  return `account,check_number,amount,posted_date,reference,payee\n${lines.join('')}`;
}

export async function findCheck(actor, serial) {
  return (await searchChecks(actor, { serial: String(serial) })).data[0];
}

/** In the order in which their items were presented. */
export async function exceptionsOf(actor, filter = {}) {
  return (await listExceptions(actor, { order: 'asc', limit: 1000, ...filter })).data;
}
