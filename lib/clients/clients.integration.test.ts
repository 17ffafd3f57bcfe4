import { beforeAll, expect, test } from 'vitest';
import { createAccessLink, findAccessLink } from '@/lib/access/access-links';
import { actorForSession } from '@/lib/access/identify-session';
import { createAchRule } from '@/lib/ach/rules/create-rule';
import { parseInput } from '@/lib/core/inputs';
import { db } from '@/lib/db/client';
import { createDraft } from '@/lib/drafts/create-draft';
import { runTrial } from '@/lib/drafts/run-trial';
import { startTrial } from '@/lib/drafts/start-trial';
import { storeFile } from '@/lib/files/store-file';
import { findLayout } from '@/lib/formats/issue-file/layouts';
import { getIssueFile } from '@/lib/issues/get-issue-file';
import { assignMapping } from '@/lib/mappings/assign-mapping';
import { createMapping } from '@/lib/mappings/create-mapping';
import { getMapping } from '@/lib/mappings/get-mapping';
import {
  auditOf,
  exceptionsOf,
  findCheck,
  issueCsv,
  openBank,
  presentmentCsv,
  upload,
} from '@/lib/testing/bank';
import { cashLetter } from '@/lib/testing/cash-letter';
import { useDatabase } from '@/lib/testing/database';
import { addPerson } from '@/lib/testing/sign-in';
import { closeAccount, previewAccountClosure, reopenAccount } from './closing/close-account';
import { closeClient, reopenClient } from './closing/close-client';
import { createAccount } from './create-account';
import { createClient } from './create-client';
import { getAccount } from './get-account';
import { getClient } from './get-client';
import { accountChoices } from './account-choices';
import { listAccounts } from './list-accounts';
import { listClients } from './list-clients';
import { acceptTrial } from './onboarding/accept-trial';
import { chooseFileFormat } from './onboarding/choose-file-format';
import { getOnboarding } from './onboarding/get-onboarding';
import { updateAccount, updateAccountSchema } from './update-account';
import { updateClient } from './update-client';

useDatabase();

let bank, admin;
const accountsOf = async (clientId, state?) => (await listAccounts(admin, { clientId, state })).data;
const refused = (attempt, refusal) => expect(attempt).rejects.toMatchObject(refusal);

async function addClient(...settings) {
  const client = await bank.addClient(...settings);
  const ids = (await accountsOf(client.clientId)).map(({ id }) => id);
  return { ...client, ids, id: ids[0] };
}

beforeAll(async () => {
  bank = await openBank('2026-11-27T14:00:00Z');
  admin = bank.admin;
});

test('a change is audited with only what differs, and holds for the next item', async () => {
  const { id, user, account } = await addClient({ code: 'AP', payeeStartDate: '2026-01-05' });
  await upload(user, issueCsv(account, [{ serial: 1 }]));
  const changes = {
    nickname: 'Payables',
    code: null,
    payeeStartDate: null,
    reviewAmountCents: 5000,
    tellerService: false,
  };
  expect(await updateAccount(admin, id, changes)).toMatchObject(changes);
  await updateAccount(admin, id, changes);

  const [, ...entries] = await auditOf(id);
  expect(entries.map(({ before, after }) => [before, after])).toEqual([
    [
      { code: 'AP', payeeStartDate: '2026-01-05', reviewAmountCents: null, tellerService: true },
      { code: null, payeeStartDate: null, reviewAmountCents: 5000, tellerService: false },
    ],
  ]);
  await bank.present(presentmentCsv(account, [{ serial: 1 }]));
  expect(await exceptionsOf(user)).toMatchObject([{ reasons: ['over_limit'] }]);
});

test("a number never changes, and neither it nor a client's account ID is given twice", async () => {
  const { clientId, ids, account } = await addClient({ code: 'AP' }, {});
  expect(() => parseInput(updateAccountSchema, { number: '1' })).toThrow('never changes');
  await refused(createAccount(admin, { clientId, number: `00${account}`, nickname: 'Again' }), {
    code: 'account_exists',
    fields: { number: expect.stringContaining('already has this number') },
  });
  await refused(updateAccount(admin, ids[1], { code: 'AP' }), {
    fields: { code: expect.stringContaining('account ID') },
  });
});

test("a client's people read their own settings, and neither they nor an auditor change any", async () => {
  const [own, other] = [await addClient({}, {}), await addClient()];
  const entitlements = [{ account: own.account, permissions: ['view'] }];
  const clerk = await bank.addUser({ role: 'client_user', clientId: own.clientId, entitlements });
  expect(await getAccount(clerk, own.id)).toMatchObject({ staleAfterDays: 180 });
  for (const id of [own.ids[1], other.id]) await refused(getAccount(clerk, id), { kind: 'not_found' });
  await refused(getClient(clerk, other.clientId), { kind: 'not_found' });

  for (const actor of [own.user, await bank.addUser({ role: 'auditor' })]) {
    expect((await getClient(actor, own.clientId)).id).toBe(own.clientId);
    for (const change of [updateAccount, closeAccount, reopenAccount])
      await refused(change(actor, own.id, {}), { kind: 'forbidden' });
    for (const change of [updateClient, closeClient, reopenClient, chooseFileFormat, acceptTrial])
      await refused(change(actor, own.clientId, {}), { kind: 'forbidden' });
  }
});

test('closing lapses what waits for approval, and turns down the file and the rule behind it', async () => {
  const { id, clientId, user, account, accounts } = await addClient({ achService: true }, {});
  await updateClient(admin, clientId, { approvalKinds: ['upload', 'ach_rule'] });
  const file = await upload(user, issueCsv(account, [{ serial: 1 }]));
  const elsewhere = await upload(user, issueCsv(accounts[1], [{ serial: 1 }]));
  await createAchRule(user, { account, action: 'allow', companyId: '1234567890' });

  expect(await closeAccount(admin, id)).toMatchObject({ waitingCount: 2 });
  const approvals = await db().approval.findMany({ where: { clientId }, orderBy: { id: 'asc' } });
  expect(approvals.map(({ state }) => state)).toEqual(['lapsed', 'pending', 'lapsed']);
  expect(await getIssueFile(user, file.id)).toMatchObject({
    status: 'rejected',
    problems: [{ message: expect.stringContaining('was closed') }],
  });
  expect((await getIssueFile(user, elsewhere.id)).status).toBe('awaiting_approval');
  expect(await db().achRule.count({ where: { accountId: id, endedAt: null } })).toBe(0);
});

test('a payee that is still to be read stops a closing', async () => {
  const { id, user, account } = await addClient({ checkService: 'payee' });
  await upload(user, issueCsv(account, [{ serial: 1 }]));
  await bank.present(await cashLetter(account, [{ serial: 1, payee: 'Acme Supply' }]), {
    name: 'letter.x937',
  });
  await refused(closeAccount(admin, id), {
    code: 'unsettled_items',
    message: expect.stringContaining('1 payee'),
  });
});

test('a client closes with all its accounts or not at all, and reopens without them', async () => {
  const [busy, quiet] = [await addClient({}, {}), await addClient({}, {})];
  await bank.present(presentmentCsv(busy.accounts[1], [{ serial: 1 }]));
  await refused(closeClient(admin, busy.clientId), { code: 'unsettled_items' });
  expect(await accountsOf(busy.clientId, 'closed')).toEqual([]);

  const { clientId, id } = quiet;
  expect(await closeClient(admin, clientId)).toMatchObject({ accountCount: 2 });
  expect((await listClients(admin, { state: 'closed' })).data).toMatchObject([
    { id: clientId, openAccountCount: 0, missingSteps: [] },
  ]);
  await refused(reopenAccount(admin, id), { code: 'client_closed' });
  await refused(createAccount(admin, { clientId, number: '77', nickname: 'New' }), { code: 'client_closed' });

  await reopenClient(admin, clientId);
  await reopenAccount(admin, id);
  expect(await accountsOf(clientId, 'open')).toMatchObject([{ id }]);
});

test('reopening a client revives none of its sessions or links', async () => {
  const { clientId } = await addClient();
  const person = await addPerson(bank, { role: 'client_user', clientId });
  const token = (await createAccessLink(person.id)).split('/').at(-1);
  await closeClient(admin, clientId);
  await reopenClient(admin, clientId);
  expect([await actorForSession(person.session), await findAccessLink(token)]).toEqual([null, null]);
  expect(await actorForSession(await person.signIn())).toMatchObject({ id: person.id });
});

test('an account added while its client closes is never left open', async () => {
  const { clientId } = await addClient();
  const adding = ['501', '502', '503'].map((number) =>
    createAccount(admin, { clientId, number, nickname: 'New' }),
  );
  await Promise.allSettled([...adding, closeClient(admin, clientId)]);
  expect(await accountsOf(clientId, 'open')).toEqual([]);
});

test('onboarding says what is missing, and its trial loads nothing', async () => {
  const { id: clientId } = await createClient(admin, { name: '100% Ostrelle' });
  const missing = async () => (await getOnboarding(admin, clientId)).missingSteps;
  async function tryFile(account) {
    const { id } = await createDraft(
      admin,
      { name: 'trial.csv' },
      await storeFile([Buffer.from(issueCsv(account, [{ serial: 1 }]))]),
    );
    await startTrial(admin, id, { clientId, layout: 'standard-csv' });
    await runTrial(id);
    return { draftId: id };
  }
  expect(await missing()).toEqual(['accounts', 'mapping', 'trial', 'admin']);

  const { id } = await createAccount(admin, {
    clientId,
    number: '880099',
    nickname: 'Payables',
    checkService: 'reverse',
  });
  expect(await missing()).toEqual(['admin']);
  await updateAccount(admin, id, { checkService: 'standard' });
  await chooseFileFormat(admin, clientId, { layout: 'mvb-csv' });
  expect(await missing()).toEqual(['trial', 'admin']);

  await refused(acceptTrial(admin, clientId, await tryFile('999')), { code: 'trial_not_passed' });
  const passed = await tryFile('880099');
  await refused(acceptTrial(admin, (await addClient()).clientId, passed), { code: 'trial_not_passed' });
  expect(await acceptTrial(admin, clientId, passed)).toMatchObject({
    fileFormat: { layout: 'standard-csv' },
  });
  expect(await db().issuedCheck.count({ where: { accountId: id } })).toBe(0);
  await bank.addUser({ role: 'client_admin', clientId });
  for (const search of ['0% o', '0099'])
    expect((await listClients(admin, { search })).data).toMatchObject([
      { id: clientId, userCount: 1, missingSteps: [] },
    ]);

  await chooseFileFormat(admin, clientId, { layout: 'mvb-csv' });
  expect(await missing()).toEqual(['trial']);
});

test("choosing the bank's mapping assigns it, and another client's is not found", async () => {
  const [{ clientId }, other] = [await addClient(), await addClient()];
  const definition = findLayout('standard-csv').mapping;
  const { id: mappingId } = await createMapping(admin, { name: 'Shared', definition });
  await assignMapping(admin, mappingId, { clientIds: [other.clientId] });
  await chooseFileFormat(admin, clientId, { mappingId });
  expect((await getMapping(admin, mappingId)).usedBy).toHaveLength(2);

  const theirs = await createMapping(other.user, { name: 'Theirs', definition });
  await refused(chooseFileFormat(admin, clientId, { mappingId: theirs.id }), { kind: 'not_found' });
  await assignMapping(admin, mappingId, { clientIds: [] });
  expect(await getOnboarding(admin, clientId)).toMatchObject({
    fileFormat: null,
    missingSteps: ['mapping', 'trial'],
  });
});

test('an account closes once its cutoff has passed, keeps its history, and is no longer checked', async () => {
  const { id, user, account } = await addClient();
  await upload(user, issueCsv(account, [{ serial: 1 }, { serial: 2 }, { serial: 3, amount: '50.25' }]));
  await bank.present(presentmentCsv(account, [{ serial: 1 }, { serial: 9 }]));
  const outstanding = { outstandingCount: 2, outstandingCents: 15_025 };
  expect(await previewAccountClosure(admin, id)).toMatchObject({
    ...outstanding,
    obstacle: expect.stringContaining('1 exception'),
  });
  await refused(closeAccount(admin, id), { code: 'unsettled_items' });

  // The default that stood at the deadline holds, though no job has applied it yet.
  await bank.setClockWithoutJobs('2026-11-27T18:00:00Z');
  await updateAccount(admin, id, { defaultDecision: 'pay' });
  expect(await closeAccount(admin, id)).toMatchObject({ ...outstanding, obstacle: null });

  expect(await exceptionsOf(user, { accountId: id })).toMatchObject([
    { state: 'defaulted', decision: 'return' },
  ]);
  expect(await findCheck(user, 1)).toMatchObject({ status: 'paid' });
  expect([await accountChoices(user, 'view'), await accountChoices(user, 'upload')]).toMatchObject([
    [{ id }],
    [],
  ]);
  expect(await bank.present(presentmentCsv(account, [{ serial: 10 }]))).toMatchObject({ ignoredCount: 1 });
  await refused(updateAccount(admin, id, { nickname: 'Old' }), { code: 'account_closed' });

  await reopenAccount(admin, id);
  expect(await bank.present(presentmentCsv(account, [{ serial: 2 }]))).toMatchObject({ matchedCount: 1 });
});
