import { closeAccount } from '@/lib/clients/closing/close-account';
import { closeClient } from '@/lib/clients/closing/close-client';
import { createDraft } from '@/lib/drafts/create-draft';
import { runTrial } from '@/lib/drafts/run-trial';
import { startTrial } from '@/lib/drafts/start-trial';
import { db } from '@/lib/db/client';
import { storeFile } from '@/lib/files/store-file';
import { issueCsv } from '../../bank';
import { ALL_READERS, BANK_READERS, OPERATORS, READERS } from '../callers';

/** A draft of the caller's own, even of one who could not have made it, so that it is not what stops them. */
async function ownDraft({ bank, person }, text, prepare = async () => {}) {
  const { id } = await createDraft(bank.admin, { name: 'a.csv' }, await storeFile([Buffer.from(text)]));
  await prepare(id);
  await db().fileDraft.update({ where: { id }, data: { ownerId: person.id } });
  return { ownDraft: id };
}

const ACCOUNT_LIST = { arrange: (scene) => ownDraft(scene, 'account,nickname\n77002,New\n') };
/** A preview and a trial each roll back a transaction of their own. */
const REHEARSED_LIST = { ...ACCOUNT_LIST, commits: true };
const TRIED_FILE = {
  commits: true,
  arrange: (scene) =>
    ownDraft(scene, issueCsv(scene.records.account, [{ serial: 51 }]), async (id) => {
      await startTrial(scene.bank.admin, id, { layout: 'standard-csv', clientId: scene.records.client });
      await runTrial(id);
    }),
};
const CLOSED_ACCOUNT = { arrange: ({ bank, records }) => closeAccount(bank.admin, records.idleAccountId) };
const CLOSED_CLIENT = { arrange: ({ bank, records }) => closeClient(bank.admin, records.idleClient) };

export const api = [
  ['GET /clients', BANK_READERS],
  ['POST /clients', OPERATORS, { name: 'New' }],
  ['GET /clients/{client}', READERS],
  ['PATCH /clients/{client}', OPERATORS, { approvalKinds: [] }],
  ['GET /clients/{client}/closure', BANK_READERS],
  ['POST /clients/{idleClient}/closure', OPERATORS],
  ['DELETE /clients/{idleClient}/closure', OPERATORS, {}, CLOSED_CLIENT],
  ['GET /clients/{client}/onboarding', BANK_READERS],
  ['PUT /clients/{client}/file-format', OPERATORS, { layout: 'micash-80' }],
  ['POST /clients/{client}/trial', OPERATORS, { draftId: '{ownDraft}' }, TRIED_FILE],

  ['GET /accounts', ALL_READERS],
  ['POST /accounts', OPERATORS, { clientId: '{client}', number: '77001', nickname: 'New' }],
  ['GET /accounts/{idleAccountId}', READERS],
  ['PATCH /accounts/{idleAccountId}', OPERATORS, { defaultDecision: 'pay' }],
  ['GET /accounts/{idleAccountId}/closure', BANK_READERS],
  ['POST /accounts/{idleAccountId}/closure', OPERATORS],
  ['DELETE /accounts/{idleAccountId}/closure', OPERATORS, {}, CLOSED_ACCOUNT],
  ['GET /accounts/template.csv', BANK_READERS],
  ['GET /drafts/{ownDraft}/account-import?clientId={client}', OPERATORS, undefined, REHEARSED_LIST],
  ['POST /drafts/{ownDraft}/account-import', OPERATORS, { clientId: '{client}' }, ACCOUNT_LIST],
];

export const pages = [
  ['/clients', BANK_READERS],
  ['/clients/new', OPERATORS],
  ['/clients/import', OPERATORS],
  ['/clients/{client}', READERS],
  ['/clients/{client}/onboarding', OPERATORS],
  ['/clients/{client}/onboarding/mapping', OPERATORS],
  ['/clients/accounts/{accountId}', READERS],
];
