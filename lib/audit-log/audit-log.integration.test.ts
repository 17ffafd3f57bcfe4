import { createHash } from 'node:crypto';
import Papa from 'papaparse';
import { beforeAll, describe, expect, test } from 'vitest';
import { handleApiRequest } from '@/lib/api/handle-request';
import { editCheck } from '@/lib/checks/edit-check';
import { conflict, forbidden, invalid, notFound } from '@/lib/core/errors';
import { LIMITS } from '@/lib/core/limits';
import { withinRequest } from '@/lib/core/request-scope';
import { db } from '@/lib/db/client';
import { rehearse } from '@/lib/db/rehearse';
import { extendDeadline } from '@/lib/exceptions/cutoff/extend-deadline';
import { exceptionsOf, findCheck, issueCsv, openBank, upload } from '@/lib/testing/bank';
import { cashLetter } from '@/lib/testing/cash-letter';
import { useDatabase } from '@/lib/testing/database';
import { listAuditEntries } from './list-entries';
import { recordRefusal } from './record-refusal';
import { verifyLog } from './verify-log';

useDatabase();

let bank, client, other, operator, file, check, exception;
const from = (address, work) => withinRequest({ address, userAgent: null }, work);
const entries = async (actor, filter) => (await listAuditEntries(actor, { order: 'asc', ...filter })).data;
const summaries = async (actor, filter) => (await entries(actor, filter)).map(({ summary }) => summary);
const get = (actor, path) =>
  handleApiRequest(new Request(`http://127.0.0.1:3000/api/v1${path}`), async () => actor);

beforeAll(async () => {
  bank = await openBank('2026-11-27T14:00:00Z');
  [client, other] = [await bank.addClient(), await bank.addClient()];
  operator = await bank.addUser({ role: 'bank_operator' });
  file = await upload(client.user, issueCsv(client.account, [{ serial: 1 }]), { name: 'run.csv' });
  check = await findCheck(client.user, 1);
  await from('203.0.113.7', () => editCheck(client.user, check.id, { payee: 'lower_case' }));
  await from('10.0.0.9', () =>
    editCheck(operator, check.id, { amountCents: 125_000, issueDate: '2026-11-21' }),
  );
  await bank.present(await cashLetter(client.account, [{ serial: 1, amountCents: 90_000 }]), {
    name: 'day.x937',
  });
  [exception] = await exceptionsOf(client.user);
  await extendDeadline(operator, { clientId: client.clientId, date: '2026-11-27', time: '14:00' });
  await bank.setClock('2026-11-28T03:00:00Z');
});

describe('reading the log', () => {
  test('changes are in words, and the bank is seen to act for its client', async () => {
    expect(await entries(bank.admin, { kind: 'checks' })).toMatchObject([
      {
        bankActedForClient: false,
        changes: [{ label: 'Payee', before: 'Acme Supply', after: 'lower_case' }],
      },
      {
        actorName: operator.name,
        clientName: 'Client 1',
        bankActedForClient: true,
        address: '10.0.0.9',
        changes: [
          { label: 'Issue date', before: 'Nov 20, 2026', after: 'Nov 21, 2026' },
          { label: 'Amount', before: '$100.00', after: '$1,250.00' },
        ],
      },
    ]);
    const everything = await entries(bank.admin);
    expect(JSON.stringify(everything)).not.toContain(client.account);
    expect(JSON.stringify(everything.map(({ changes }) => changes))).not.toMatch(/\w{8}-\w{4}-|client_admin/);
  });

  test("a client admin reads their own part, without the bank's addresses", async () => {
    const own = await entries(client.user);
    expect(new Set(own.map(({ clientId }) => clientId))).toEqual(new Set([client.clientId]));
    expect(own.flatMap(({ address, hash }) => address ?? hash ?? [])).toEqual(['203.0.113.7']);
    expect(await entries(other.user, { clientId: client.clientId })).toEqual([]);
    expect(await entries(other.user, { subjectType: 'check', subjectId: check.id })).toEqual([]);
  });

  test('operators, tellers and client users do not read it', async () => {
    const clerk = await bank.addUser({ role: 'client_user', clientId: client.clientId });
    for (const actor of [operator, clerk, await bank.addUser({ role: 'teller' })]) {
      await expect(entries(actor)).rejects.toMatchObject({ kind: 'forbidden' });
      await expect(verifyLog(actor, {})).rejects.toMatchObject({ kind: 'forbidden' });
    }
  });

  test("filters by person, text and the bank's own day, and pages without loss", async () => {
    expect(await entries(bank.admin, { actorId: operator.id })).toHaveLength(2);
    expect(await entries(bank.admin, { text: 'RUN.csv' })).toHaveLength(2);
    expect(await entries(bank.admin, { text: '%' })).toEqual([]);
    const defaults = { text: 'by default, at the cutoff' };
    expect(await entries(bank.admin, { ...defaults, from: '2026-11-27', to: '2026-11-27' })).toHaveLength(1);
    expect(await entries(bank.admin, { ...defaults, from: '2026-11-28' })).toEqual([]);

    const ids = [];
    let cursor;
    do {
      const page = await listAuditEntries(bank.admin, { limit: 4, cursor });
      ids.unshift(...page.data.map(({ id }) => id).reverse());
      cursor = page.nextCursor;
    } while (cursor);
    expect(ids).toEqual((await entries(bank.admin)).map(({ id }) => id));
  });

  test("a check's history takes in its files, its exception and the cutoff", async () => {
    const history = await entries(bank.admin, { subjectType: 'check', subjectId: check.id });
    expect(history.map(({ action }) => action)).toEqual([
      'issue_file.submitted',
      'issue_file.processed',
      'check.edited',
      'check.edited',
      'presentment_file.submitted',
      'presentment_file.exceptions_opened',
      'presentment_file.processed',
      'client.deadline_extended',
      'exception.defaulted',
      'account.cutoff_reached',
      'outgoing_file.written',
      'outgoing_file.written',
    ]);
    expect(await summaries(client.user, { subjectType: 'exception', subjectId: exception.id })).toContain(
      'Returned check 1 for $900.00 by default, at the cutoff',
    );
  });
});

describe('what leaves the product', () => {
  test('downloads are recorded against the client whose data they hold', async () => {
    const paths = ['original', 'problems.csv', 'mapping'].map((part) => `/issue-files/${file.id}/${part}`);
    for (const path of [
      ...paths,
      `/reports/ach-blocks.csv?account=${client.account}`,
      '/layouts/standard-csv/sample',
    ])
      expect((await get(operator, path)).status).toBe(200);
    const downloads = await entries(bank.admin, { kind: 'downloads' });
    expect(downloads.map(({ clientId }) => clientId)).toEqual(Array(4).fill(client.clientId));
    expect(downloads[0].summary).toBe('Downloaded “run.csv”');
  });

  test('views of one image by one person count once in a few minutes', async () => {
    const view = (actor, side = 'front') => get(actor, `/items/${exception.images.itemId}/${side}`);
    await Promise.all([view(client.user), view(client.user), view(client.user, 'back'), view(operator)]);
    expect(await entries(client.user, { text: 'Viewed the' })).toHaveLength(3);
    await bank.setClock('2026-11-28T03:06:00Z');
    await view(client.user);
    expect(await entries(client.user, { text: 'Viewed the front of check 1 on Payables' })).toHaveLength(3);
  });

  test("the log's CSV holds what its reader may see, and is itself recorded", async () => {
    const text = await (await get(client.user, '/audit-entries.csv?kind=checks&text=1%2C250')).text();
    expect(Papa.parse(text, { header: true, skipEmptyLines: true }).data).toMatchObject([
      { Who: operator.name, From: '', Changes: expect.stringContaining('Amount: $100.00 → $1,250.00') },
    ]);
    expect(await summaries(client.user, { kind: 'downloads' })).toContain('Downloaded the audit log');
  });
});

describe('refusals', () => {
  const refusalsOf = (actor) => entries(bank.admin, { kind: 'refusals', actorId: actor.id });

  test('the notable ones are recorded once, without what was typed in the path', async () => {
    const refuse = (refusal, path) => recordRefusal(other.user, refusal, { method: 'GET', path });
    await Promise.all([1, 2].map(() => refuse(notFound('check'), `/checks/${client.account}?token=abc`)));
    await refuse(conflict('past_cutoff', 'Too late.'), '/exceptions/Zm9v_Secret/decision');
    await refuse(notFound('account'), '/checks');
    await refuse(invalid('serial', 'No.'), '/checks/1');
    expect(await refusalsOf(other.user)).toMatchObject([
      { clientId: other.clientId, after: { request: 'GET /checks/••0001' } },
      { after: { request: 'GET /exceptions/…/decision', refusalCode: 'past_cutoff' } },
    ]);
  });

  test('inviting an address that is in use is recorded, without the address', async () => {
    const { email } = await db().user.findUniqueOrThrow({ where: { id: other.user.id } });
    const request = new Request('http://127.0.0.1:3000/api/v1/users', {
      method: 'POST',
      headers: { 'sec-fetch-site': 'same-origin' },
      body: JSON.stringify({ email, name: 'Anyone', role: 'client_user' }),
    });
    expect((await handleApiRequest(request, async () => client.user)).status).toBe(409);
    const recorded = (await refusalsOf(client.user)).at(-1);
    expect(recorded.after).toEqual({ request: 'POST /api/v1/users', refusalCode: 'email_in_use' });
    expect(JSON.stringify(recorded)).not.toContain(email);
  });

  test('a looping program cannot flood the log', async () => {
    for (let id = 1; id <= LIMITS.refusalsPerDay + 5; id++)
      await recordRefusal(operator, forbidden('No.'), { method: 'POST', path: `/checks/${id}` });
    const recorded = await refusalsOf(operator);
    expect(recorded).toHaveLength(LIMITS.refusalsPerDay + 1);
    expect(recorded.at(-1).action).toBe('refusal.limit_reached');
  });
});

describe('verification', () => {
  test('the bank verifies every chain and a client its own, and each is recorded', async () => {
    expect((await verifyLog(bank.admin, {})).chains).toHaveLength(3);
    const { chains, heads } = await verifyLog(client.user, {});
    expect(chains).toMatchObject([{ name: client.clientId, fault: null }]);
    expect((await verifyLog(client.user, { heads })).ok).toBe(true);
    const forged = heads.replace(/[0-9a-f]{64}/, '0'.repeat(64));
    expect((await verifyLog(client.user, { heads: forged })).chains[0].fault.kind).toBe('rewritten');
    expect((await summaries(client.user, { kind: 'upkeep' })).at(-1)).toMatch(/found 1 broken chain/);
  });

  test('names the first altered entry', async () => {
    const { chains } = await rehearse(async () => {
      await db().$executeRaw`ALTER TABLE audit_entries DISABLE TRIGGER USER`;
      await db().auditEntry.updateMany({ where: { action: 'check.edited' }, data: { summary: 'Nothing' } });
      return verifyLog(client.user, {});
    });
    const [first] = await entries(client.user, { kind: 'checks' });
    expect(chains[0].fault).toMatchObject({ kind: 'altered', entryId: first.id });
  });

  test('an auditor can recompute a chain from the API, as the manual says', async () => {
    const fields =
      'at actorKind actorId actorName actorRole address clientId action subjectType subjectId summary before after';
    const sorted = (_key, value) =>
      value?.constructor === Object
        ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
        : value;
    const auditor = await bank.addUser({ role: 'auditor' });
    const { data } = await (await get(auditor, `/audit-entries?clientId=${client.clientId}`)).json();
    let hash = '';
    for (const entry of data.sort((a, b) => a.position - b.position)) {
      const hashed = [hash, entry.position, ...fields.split(' ').map((field) => entry[field])];
      hash = createHash('sha256').update(JSON.stringify(hashed, sorted)).digest('hex');
    }
    expect((await verifyLog(auditor, {})).heads).toContain(`${client.clientId} ${data.length} ${hash}`);
  });
});
