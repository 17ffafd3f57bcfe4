import { text } from 'node:stream/consumers';
import Papa from 'papaparse';
import { beforeAll, describe, expect, test } from 'vitest';
import { decideException } from '@/lib/exceptions/decisions/decide-exception';
import { backOutPresentmentFile } from '@/lib/presentment/back-out-presentment-file';
import { exceptionsOf, openBank } from '@/lib/testing/bank';
import { useDatabase } from '@/lib/testing/database';
import { nachaFile } from '@/lib/testing/nacha';
import { interchange820 } from '@/lib/testing/x12';
import { createAchRule } from '../rules/create-rule';
import { ENTRY_STATUSES } from './entry-status';
import { achEntryDetailSchema } from './entry-view';
import { exportAchEntries } from './export-entries';
import { getAchEntry } from './get-entry';
import { searchAchEntries, tallyAchEntries } from './search-entries';

useDatabase();

let bank, client, user, rule;
beforeAll(async () => {
  bank = await openBank('2026-11-27T14:00:00Z');
  client = await bank.addClient({ achService: true }, {});
  user = client.user;
  const [account, unserved] = client.accounts;
  rule = await createAchRule(user, { account, action: 'allow', companyId: 'GAS', maxAmountCents: 150 });
  const gas = { account, companyId: 'GAS', companyName: 'Prairie Gas' };
  const first = { ...gas, amountCents: 100, date: '2026-11-23', trace: '071000309990001' };
  const addenda = interchange820(['RMR*IV*A-1**3']);
  await bank.present(
    nachaFile([
      first,
      { ...gas, amountCents: 200, date: '2026-11-24' },
      { account, amountCents: 300, code: 22, secCode: 'CTX', companyName: '=100% FOODS', addenda },
      { account: unserved, amountCents: 400, date: '2026-11-20', secCode: 'PPD' },
    ]),
  );
  await bank.present(nachaFile([first]));
  await backOutPresentmentFile(bank.admin, (await bank.present(nachaFile([{ ...gas, amountCents: 5 }]))).id);
});

const found = async (filter, actor = user) => (await searchAchEntries(actor, filter)).data;
const amounts = async (...search) => (await found(...search)).map(({ amountCents }) => amountCents);
const detailOf = async (cents) =>
  getAchEntry(user, (await found({ amountCentsFrom: cents, amountCentsTo: cents }))[0].id);

describe('search', () => {
  test.each([
    [{}, [300, 200, 100, 400]],
    [{ sort: 'amount', order: 'asc' }, [100, 200, 300, 400]],
    [{ postedFrom: '2026-11-24', postedTo: '2026-11-24' }, [200]],
    [{ amountCentsFrom: 200, amountCentsTo: 300 }, [300, 200]],
    [{ direction: 'credit' }, [300]],
    [{ secCode: 'ppd' }, [400]],
    [{ originator: 'prairie' }, [200, 100]],
    [{ originator: '34567' }, [300, 400]],
    [{ originator: '%' }, [300]],
    [{ companyId: 'gas', status: 'posted' }, [100]],
    [{ companyId: 'GA' }, []],
    [{ trace: '9990001' }, [100]],
    [{ ruleId: 'no such rule' }, []],
  ])('%j finds %j, and no repeat or backed-out entry', async (filter, expected) => {
    expect(await amounts(filter)).toEqual(expected);
  });

  test('narrows to an account or a rule', async () => {
    expect(await amounts({ account: client.accounts[1] })).toEqual([400]);
    expect(await amounts({ ruleId: rule.id })).toEqual([200, 100]);
  });

  test('pages', async () => {
    const { nextCursor } = await searchAchEntries(user, { limit: 3 });
    expect(await amounts({ cursor: nextCursor })).toEqual([400]);
  });

  test('totals debits and credits apart', async () => {
    expect(await tallyAchEntries(user, {})).toEqual({
      count: 4,
      debits: { count: 3, totalCents: 700 },
      credits: { count: 1, totalCents: 300 },
    });
  });

  test('downloads as CSV, and the download is audited', async () => {
    const { bytes, audit } = await exportAchEntries(user, { account: client.account, amountCentsFrom: 200 });
    expect(Papa.parse(await text(bytes), { header: true, skipEmptyLines: true }).data).toMatchObject([
      { Originator: "'=100% FOODS", Debit: '', Credit: '3.00', Status: 'Posted' },
      { Originator: 'Prairie Gas', Debit: '2.00', Credit: '', Status: 'Needs a decision' },
    ]);
    expect(audit).toMatchObject({ clientId: client.clientId, action: 'export.downloaded' });
    expect(JSON.stringify(audit.after)).not.toContain(client.account);
  });
});

describe('an entry', () => {
  test('has its remittance lines', async () => {
    expect(achEntryDetailSchema.parse(await detailOf(300))).toMatchObject({
      receiverName: 'ACME SUPPLY',
      remittance: { lines: [{ reference: 'A-1', paidCents: 300 }] },
      rule: null,
    });
  });

  test('names the rule that stopped it, and its exception', async () => {
    expect(await detailOf(200)).toMatchObject({
      rule: { id: rule.id, description: rule.description },
      reasons: ['ach_over_limit'],
      exceptionId: (await exceptionsOf(user, { state: 'open' }))[0].id,
    });
  });

  test('says when it was not screened', async () => {
    expect(await detailOf(400)).toMatchObject({ status: 'posted', screened: false });
  });

  test('is hidden from another client, and from a user of another account', async () => {
    const { id } = await detailOf(100);
    const stranger = (await bank.addClient()).user;
    const colleague = await bank.addUser({
      role: 'client_user',
      clientId: client.clientId,
      entitlements: [{ account: client.accounts[1], permissions: ['view'] }],
    });
    for (const actor of [stranger, colleague]) {
      await expect(getAchEntry(actor, id)).rejects.toMatchObject({ kind: 'not_found' });
      expect(await amounts({ account: client.account }, actor)).toEqual([]);
      expect((await tallyAchEntries(actor, { ruleId: rule.id })).count).toBe(0);
    }
    expect(await amounts({}, colleague)).toEqual([400]);
    await expect(found({}, await bank.addUser({ role: 'teller' }))).rejects.toMatchObject({
      kind: 'forbidden',
    });
  });
});

test('the filter and the list agree on every status, before the cutoff and after', async () => {
  const { user, accounts } = await bank.addClient(
    { achService: true },
    { achService: true, achDefaultDecision: 'pay' },
  );
  const [account, lenient] = accounts;
  await bank.present(
    nachaFile([
      ...[1, 2, 3].map((amountCents) => ({ account, amountCents })),
      { account: lenient, amountCents: 4 },
      { account, amountCents: 5, code: 22 },
      { account, amountCents: 0, code: 28 },
      { account, amountCents: 6, code: 26, returnCode: 'R01' },
      {
        account,
        amountCents: 0,
        code: 21,
        secCode: 'COR',
        change: { code: 'C01', correctedData: '5510023' },
      },
    ]),
  );
  const [paid, returned] = await exceptionsOf(user);
  await decideException(user, paid.id, { decision: 'pay' });
  await decideException(user, returned.id, { decision: 'return', reason: 'unauthorized' });

  async function byStatus() {
    const groups = {};
    for (const status of ENTRY_STATUSES) {
      for (const entry of await found({ status, sort: 'amount', order: 'asc' }, user)) {
        expect(entry.status).toBe(status);
        (groups[status] ??= []).push(entry.amountCents);
      }
    }
    return groups;
  }
  const settled = {
    posted: [5],
    paid_by_decision: [1],
    prenote: [0],
    incoming_return: [6],
    notification_of_change: [0],
  };
  expect(await byStatus()).toEqual({ ...settled, to_be_returned: [2], awaiting_decision: [3, 4] });
  const [notice] = await found({ status: 'notification_of_change' }, user);
  expect((await getAchEntry(user, notice.id)).change).toEqual({
    code: 'C01',
    originalTrace: '271000010000001',
    correctedData: '5510023',
  });
  await bank.setClock('2026-11-27T20:00:00Z');
  expect(await byStatus()).toEqual({ ...settled, returned: [2, 3], paid_by_default: [4] });
});
