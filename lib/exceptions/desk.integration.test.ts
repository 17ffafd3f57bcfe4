import { beforeAll, describe, expect, test } from 'vitest';
import { db } from '@/lib/db/client';
import { exceptionsOf, findCheck, issueCsv, openBank, presentmentCsv, upload } from '@/lib/testing/bank';
import { useDatabase } from '@/lib/testing/database';
import { completeCorrection, listCorrections } from './corrections';
import { correctSerial } from './decisions/correct-serial';
import { decideException } from './decisions/decide-exception';
import { decideTogether } from './decisions/decide-together';
import { getExceptionContext } from './get-context';
import { getException } from './get-exception';

useDatabase();

let bank;
beforeAll(async () => {
  bank = await openBank('2026-11-27T14:00:00Z');
});

async function day(issues, items, ...accounts) {
  const client = await bank.addClient(...accounts);
  const file = await upload(client.user, issueCsv(client.account, issues));
  await bank.present(presentmentCsv(client.account, items));
  return { ...client, file, exceptions: await exceptionsOf(client.user) };
}

const statusOf = async (user, serial) => (await findCheck(user, serial))?.status;

describe('suggestions', () => {
  const register = [1001, 1002, 1003].map((serial, index) => ({ serial, amount: `${index + 1}25.40` }));

  test.each([
    [
      'a serial one digit away',
      [{ serial: 1802, amount: '225.40' }],
      [{ cause: 'misread_serial', serial: '1002' }],
    ],
    [
      'an unreadable serial',
      [{ serial: '', amount: '325.40' }],
      [{ cause: 'misread_serial', serial: '1003' }],
    ],
    [
      'a misread that lands on another check',
      [{ serial: 1001, amount: '325.40' }],
      [{ cause: 'misread_serial', serial: '1003' }],
    ],
    ['swapped digits', [{ serial: 1001, amount: '152.40' }], [{ cause: 'amount_encoding' }]],
    ['a raised amount', [{ serial: 1001, amount: '9125.40' }], []],
    [
      'a forgotten run',
      [{ serial: 1005 }, { serial: 1006 }],
      [{ cause: 'forgotten_issue', evidence: expect.stringMatching(/after check 1003.*1 other/) }],
    ],
    ['a serial far out of range', [{ serial: 880_000 }], [{ cause: 'outside_range' }]],
    ['a serial neither near nor far', [{ serial: 1700 }], []],
  ])('%s', async (_, items, suggestions) => {
    const { user, exceptions } = await day(register, items);
    expect(await getExceptionContext(user, exceptions[0].id)).toMatchObject({
      suggestions,
      exception: { state: 'open' },
    });
  });

  test('a sister account is evidence only for someone who may view it', async () => {
    const { user, clientId, account, exceptions } = await day(
      [{ serial: 40, account: '7702' }],
      [{ serial: 40 }],
      {},
      { number: '7702' },
    );
    const clerk = await bank.addUser({
      role: 'client_user',
      clientId,
      entitlements: [{ account, permissions: ['view'] }],
    });
    expect((await getExceptionContext(user, exceptions[0].id)).suggestions).toMatchObject([
      { cause: 'sister_account' },
    ]);
    expect((await getExceptionContext(clerk, exceptions[0].id)).suggestions).toEqual([]);
  });

  test('an exception links to its check, its file and the earlier item', async () => {
    const { user, file, exceptions } = await day([{ serial: 1 }], [{ serial: 1 }, { serial: 1 }]);
    expect(await getExceptionContext(user, exceptions[0].id)).toMatchObject({
      checkId: (await findCheck(user, 1)).id,
      file: { id: file.id },
      otherItems: [{ outcome: 'paid', amountCents: 10_000, exceptionId: null }],
    });
  });
});

describe('deciding together', () => {
  test("a colleague's decision on one item stops them all", async () => {
    const { user, clientId, exceptions } = await day(
      [{ serial: 1 }],
      [{ serial: 7 }, { serial: 8 }, { serial: 9 }],
    );
    const colleague = await bank.addUser({ role: 'client_user', clientId });
    const items = exceptions.map(({ id, version }) => ({ id, version }));
    await decideException(colleague, items[1].id, { decision: 'return', reason: 'counterfeit' });

    await expect(decideTogether(user, { decision: 'pay', items })).rejects.toMatchObject({
      code: 'changed',
      message: expect.stringContaining(colleague.name),
    });
    expect((await exceptionsOf(user)).map(({ decision }) => decision)).toEqual([null, 'return', null]);

    await decideTogether(user, { decision: 'pay', note: 'Ours', items: [items[0], items[2]] });
    expect((await exceptionsOf(user)).map(({ history }) => history[0].note)).toEqual(['Ours', null, 'Ours']);
  });

  test('of two people with the same selection in opposite orders, exactly one decides it all', async () => {
    const { user, clientId, exceptions } = await day(
      [{ serial: 1 }],
      [2, 3, 4, 5].map((serial) => ({ serial })),
    );
    const colleague = await bank.addUser({ role: 'client_user', clientId });
    const items = exceptions.map(({ id, version }) => ({ id, version }));
    const results = await Promise.allSettled([
      decideTogether(user, { decision: 'pay', items }),
      decideTogether(colleague, { decision: 'return', reason: 'forged', items: items.toReversed() }),
    ]);
    expect(results.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected']);
    expect(
      new Set((await exceptionsOf(user)).map(({ decision, history }) => `${decision} ${history.length}`))
        .size,
    ).toBe(1);
  });
});

describe('a corrected serial', () => {
  test('settles the right check, and the same item in a later file is no duplicate', async () => {
    const item = { serial: 1842, reference: 'R1' };
    const { user, account, exceptions } = await day([{ serial: 1042 }], [item]);
    expect(await correctSerial(user, exceptions[0].id, { serial: '01042' })).toMatchObject({
      serial: '1042',
      state: 'decided',
      decision: 'pay',
      answered: true,
      correction: { misread: true, readSerial: '1842' },
    });
    expect([await statusOf(user, 1042), await statusOf(user, 1842)]).toEqual(['paid', undefined]);
    expect(await bank.present(presentmentCsv(account, [item, { serial: 1042 }]))).toMatchObject({
      repeatCount: 1,
      exceptionCount: 1,
    });
  });

  test('frees the check that it had wrongly taken, and stays open if something else is wrong', async () => {
    const { user, exceptions } = await day(
      [
        { serial: 11, amount: '5.00' },
        { serial: 17, date: '2025-01-02' },
      ],
      [{ serial: 11 }],
    );
    expect(await correctSerial(user, exceptions[0].id, { serial: '17' })).toMatchObject({
      state: 'open',
      reasons: ['stale_dated'],
    });
    expect([await statusOf(user, 11), await statusOf(user, 17)]).toEqual(['issued', 'exception']);
  });

  test.each([
    ['never issued', '99'],
    ['already presented', '1'],
    ['already has', '5'],
  ])('is refused when the number is one %s', async (_, serial) => {
    const { user, exceptions } = await day([{ serial: 1 }], [{ serial: 1 }, { serial: 5 }]);
    await expect(correctSerial(user, exceptions[0].id, { serial })).rejects.toMatchObject({
      fields: { serial: expect.any(String) },
    });
    expect(await getException(user, exceptions[0].id)).toEqual(exceptions[0]);
  });

  test('is no way round dual approval', async () => {
    const { user, clientId, exceptions } = await day([{ serial: 1042 }], [{ serial: 1842 }]);
    await db().client.update({ where: { id: clientId }, data: { approvalKinds: ['pay_decision'] } });
    expect(await correctSerial(user, exceptions[0].id, { serial: '1042' })).toMatchObject({
      state: 'awaiting_approval',
    });
    expect(await statusOf(user, 1042)).toBe('exception');
  });
});

test("corrections reach the bank's list, follow a change of mind, and are done once after the cutoff", async () => {
  const { user, clientId, exceptions } = await day(
    [{ serial: 1 }, { serial: 2 }, { serial: 30 }],
    [{ serial: 1, amount: '1000.00' }, { serial: 2, amount: '10.00' }, { serial: 38 }],
  );
  const [amount, withdrawn, serial] = exceptions;
  for (const { id } of [amount, withdrawn])
    await decideException(user, id, { decision: 'return', reason: 'encoding_error' });
  await decideException(user, withdrawn.id, { decision: 'pay' });
  await correctSerial(user, serial.id, { serial: '30' });
  const listed = async (done) =>
    (await listCorrections(bank.admin, { done })).data
      .filter((each) => each.clientId === clientId)
      .map(({ id }) => id);

  expect(await listed(false)).toEqual([serial.id, amount.id]);
  await expect(listCorrections(user, {})).rejects.toMatchObject({ code: 'forbidden' });
  await expect(completeCorrection(bank.admin, serial.id)).rejects.toMatchObject({ code: 'not_final' });

  await bank.setClock('2026-11-27T18:00:00Z');
  await expect(correctSerial(user, amount.id, { serial: '30' })).rejects.toMatchObject({
    code: 'past_cutoff',
  });
  await completeCorrection(bank.admin, serial.id);
  await expect(completeCorrection(bank.admin, serial.id)).rejects.toMatchObject({ code: 'changed' });
  expect([await listed(false), await listed(true)]).toEqual([[amount.id], [serial.id]]);
});
