import { text } from 'node:stream/consumers';
import { beforeAll, expect, test } from 'vitest';
import { db } from '@/lib/db/client';
import { mappingSchema } from '@/lib/formats/issue-file/mapping';
import { downloadIssueFileMapping } from '@/lib/issues/get-issue-file';
import { issueCsv, openBank, upload } from '@/lib/testing/bank';
import { useDatabase } from '@/lib/testing/database';
import { assignMapping } from './assign-mapping';
import { createMapping } from './create-mapping';
import { deleteMapping } from './delete-mapping';
import { exportMapping, getMapping } from './get-mapping';
import { listMappings } from './list-mappings';
import { lastUsedMapping } from './mapping-choices';
import { updateMapping } from './update-mapping';

useDatabase();

const COLUMNS = {
  account: { column: 1 },
  serial: { column: 2 },
  amount: { column: 3 },
  issueDate: { column: 4 },
};
const DOLLARS = mappingSchema.parse({ fileType: 'delimited', fields: COLUMNS });
const CENTS = { ...DOLLARS, amountFormat: 'implied' };
const FIXED = mappingSchema.parse({
  fileType: 'fixed',
  fields: { serial: { start: 1, end: 4 }, amount: { start: 5, end: 9 } },
});

let bank;
beforeAll(async () => {
  bank = await openBank();
});

const namesFor = async (actor, filter = {}) =>
  (await listMappings(actor, filter)).data.map(({ name }) => name);
const contentOf = async ({ bytes }) => JSON.parse(await text(bytes));

test("a client sees its own mappings and those assigned to it, and never another's", async () => {
  const [one, other] = [await bank.addClient(), await bank.addClient()];
  const own = await createMapping(one.user, { name: 'Ours', definition: DOLLARS });
  const shared = await createMapping(bank.admin, { name: 'Shared', definition: FIXED });
  await createMapping(bank.admin, { name: 'Unassigned', definition: DOLLARS });
  await assignMapping(bank.admin, shared.id, { clientIds: [one.clientId, other.clientId] });

  expect(await namesFor(one.user)).toEqual(['Ours', 'Shared']);
  expect(await namesFor(other.user, { clientId: one.clientId })).toEqual(['Shared']);
  expect(await namesFor(one.user, { fileType: 'fixed' })).toEqual(['Shared']);
  expect(await namesFor(bank.admin, { search: 'UNASS' })).toEqual(['Unassigned']);
  expect(await getMapping(one.user, shared.id)).toMatchObject({
    editable: false,
    usedBy: [{ id: one.clientId }],
  });

  await expect(getMapping(other.user, own.id)).rejects.toMatchObject({ code: 'not_found' });
  await expect(upload(other.user, 'x', { mappingId: own.id })).rejects.toMatchObject({ code: 'not_found' });
  await expect(
    createMapping(other.user, { name: 'A', definition: DOLLARS, clientId: one.clientId }),
  ).rejects.toMatchObject({ code: 'not_found' });
  await expect(updateMapping(one.user, shared.id, { name: 'Mine' })).rejects.toMatchObject({
    code: 'forbidden',
  });
  await expect(assignMapping(one.user, own.id, { clientIds: [] })).rejects.toMatchObject({
    code: 'forbidden',
  });
});

test('keeping mappings takes its own entitlement', async () => {
  const { clientId, user } = await bank.addClient();
  const clerk = await bank.addUser({
    role: 'client_user',
    clientId,
    entitlements: [{ permissions: ['upload'] }],
  });
  const { id } = await createMapping(user, { name: 'Payroll', definition: DOLLARS });
  expect(await namesFor(clerk)).toEqual(['Payroll']);
  await expect(deleteMapping(clerk, id)).rejects.toMatchObject({ code: 'forbidden' });
  await expect(createMapping(clerk, { name: 'B', definition: DOLLARS })).rejects.toMatchObject({
    code: 'forbidden',
  });
});

test('an assigned mapping cannot be deleted or change its file type, until it is unassigned', async () => {
  const { clientId } = await bank.addClient();
  const { id } = await createMapping(bank.admin, { name: 'Core', definition: DOLLARS });
  await assignMapping(bank.admin, id, { clientIds: [clientId] });
  await expect(deleteMapping(bank.admin, id)).rejects.toMatchObject({ code: 'assigned' });
  await expect(updateMapping(bank.admin, id, { definition: FIXED })).rejects.toMatchObject({
    code: 'assigned',
  });
  expect(await updateMapping(bank.admin, id, { definition: CENTS })).toMatchObject({ version: 2 });

  await assignMapping(bank.admin, id, { clientIds: [] });
  await deleteMapping(bank.admin, id);
  const entries = await db().auditEntry.findMany({ where: { subjectId: id }, orderBy: { id: 'asc' } });
  expect(entries.map(({ action }) => action.slice('mapping.'.length))).toEqual([
    'created',
    'assigned',
    'changed',
    'unassigned',
    'deleted',
  ]);
});

test('a name is taken once for each owner, and a stale edit overwrites nothing', async () => {
  const { user } = await bank.addClient();
  const { id, version } = await createMapping(user, { name: 'Ledger', definition: DOLLARS });
  await createMapping(bank.admin, { name: 'Ledger', definition: DOLLARS });
  await expect(createMapping(user, { name: 'LEDGER', definition: DOLLARS })).rejects.toMatchObject({
    fields: { name: expect.any(String) },
  });
  await updateMapping(user, id, { name: 'ledger', version });
  await expect(updateMapping(user, id, { definition: CENTS, version })).rejects.toMatchObject({
    code: 'changed',
  });
});

test('a file keeps its mapping as it was, through an edit and a deletion', async () => {
  const { user, account } = await bank.addClient();
  const { id } = await createMapping(user, { name: 'Export', definition: CENTS });
  expect(mappingSchema.parse(await contentOf(await exportMapping(user, id)))).toEqual(CENTS);
  const file = await upload(user, `${account},7,1250,2026-11-20\n`, { mappingId: id });
  expect(file).toMatchObject({ status: 'processed', totalCents: 1250, mappingName: 'Export' });

  await updateMapping(user, id, { definition: DOLLARS });
  await deleteMapping(user, id);
  expect(await contentOf(await downloadIssueFileMapping(user, file.id))).toEqual(CENTS);
});

test('a file that fails its mapping names the one that it fits', async () => {
  const { user, account } = await bank.addClient();
  const { id } = await createMapping(user, { name: 'No header', definition: DOLLARS });
  const file = await upload(
    user,
    [7, 8, 9].map((serial) => `${account},${serial},12.50,2026-11-20\n`).join(''),
  );
  expect(file).toMatchObject({
    status: 'rejected',
    betterMapping: { mappingId: id, message: expect.stringContaining('“No header”') },
  });
});

test('the page offers the format last used on it, before one that a machine used since', async () => {
  const { user, account } = await bank.addClient();
  const { id } = await createMapping(user, { name: 'By hand', definition: DOLLARS });
  const sendBySftp = (serial) => upload({ ...user, channel: 'sftp' }, issueCsv(account, [{ serial }]));
  const { clientId } = user;

  await sendBySftp(1);
  expect(await lastUsedMapping(clientId)).toEqual({ layout: 'standard-csv' });
  await upload(user, `${account},2,12.50,2026-11-20\n`, { mappingId: id });
  await sendBySftp(3);
  expect(await lastUsedMapping(clientId)).toEqual({ mappingId: id });
});
