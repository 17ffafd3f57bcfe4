import { beforeAll, describe, expect, test } from 'vitest';
import { db } from '@/lib/db/client';
import { decideException } from '@/lib/exceptions/decisions/decide-exception';
import {
  auditOf,
  exceptionsOf,
  findCheck,
  issueCsv,
  openBank,
  presentmentCsv,
  upload,
} from '@/lib/testing/bank';
import { useDatabase } from '@/lib/testing/database';
import { addCheck } from './add-check';
import { deleteCheck, stopCheck, undoVoid } from './change-check';
import { editCheck } from './edit-check';
import { getCheckLife } from './life/get-check-life';
import { tallyOutstanding } from './search-checks';
import { voidCheck, voidChecks } from './void-check';

useDatabase();

let bank;
beforeAll(async () => {
  bank = await openBank('2026-11-26T11:00:00Z');
});

async function openRegister(...settings) {
  const client = await bank.addClient(...settings);
  const details = {
    account: client.account,
    amountCents: 10_000,
    issueDate: '2026-11-20',
    payee: 'Acme Supply',
  };
  const add = async (serial, more = {}, actor = client.user) =>
    (await addCheck(actor, { ...details, serial: String(serial), ...more })).check;
  const present = (...items) => bank.present(presentmentCsv(client.account, items));
  return { ...client, add, present };
}

const titlesOf = async (actor, id) => (await getCheckLife(actor, id)).events.map(({ title }) => title);

describe('adding', () => {
  test('makes a check outstanding, on the record, and its item is paid', async () => {
    const { user, add, present } = await openRegister();
    const check = await add('0042', { notes: '' });
    expect(check).toMatchObject({ serial: '42', status: 'issued', notes: null });
    expect(await tallyOutstanding(user)).toEqual({ count: 1, totalCents: 10_000 });
    expect(await auditOf(check.id)).toMatchObject([{ action: 'check.issued', actorId: user.id }]);
    expect(await present({ serial: 42 })).toMatchObject({ matchedCount: 1 });
  });

  test('one number twice at once adds it once, and tells the other at the field', async () => {
    const { add } = await openRegister();
    const results = await Promise.allSettled([add(1), add('01')]);
    expect(results.filter(({ status }) => status === 'rejected')).toMatchObject([
      { reason: { code: 'duplicate', fields: { serial: 'Check 1 is already issued, for $100.00.' } } },
    ]);
  });

  test.each([
    ['payee', { payee: '' }],
    ['amountCents', { amountCents: 0 }],
    ['issueDate', { issueDate: undefined }],
  ])('needs the %s', async (field, lack) => {
    const { add } = await openRegister({ checkService: 'payee' });
    await expect(add(1, lack)).rejects.toMatchObject({ fields: { [field]: expect.any(String) } });
  });

  test('a void or a stop needs only a number, and keeps the details of a known check', async () => {
    const { user, account, add, present } = await openRegister();
    await add(1);
    await addCheck(user, { account, serial: '1', type: 'stop' });
    await addCheck(user, { account, serial: '2', type: 'void' });
    expect(await findCheck(user, 1)).toMatchObject({ status: 'stopped', amountCents: 10_000 });
    await present({ serial: 1 }, { serial: 2 });
    expect(await exceptionsOf(user)).toMatchObject([{ reasons: ['stop_payment'] }, { reasons: ['void'] }]);
  });

  test('late resolves an exception that it answers, and leaves one that it does not', async () => {
    const { user, add, present } = await openRegister();
    await present({ serial: 1 }, { serial: 2, amount: '900.00' });
    const [paid, altered] = [await add(1), await add(2)];
    expect([paid.status, altered.status]).toEqual(['paid', 'exception']);
    expect(await exceptionsOf(user)).toMatchObject([
      { state: 'resolved' },
      { state: 'open', reasons: ['amount_mismatch'] },
    ]);
  });

  test('late races a decision to return, and the item gets one outcome', async () => {
    const { user, add, present } = await openRegister();
    await present({ serial: 1 });
    const [{ id }] = await exceptionsOf(user);
    const [, decision] = await Promise.allSettled([
      add(1),
      decideException(user, id, { decision: 'return', reason: 'counterfeit' }),
    ]);
    const expected =
      decision.status === 'fulfilled' ? { state: 'decided', decision: 'return' } : { state: 'resolved' };
    expect(await exceptionsOf(user)).toMatchObject([expected]);
    expect(await db().decision.count({ where: { exceptionId: id } })).toBe(1);
  });

  test("is refused on another client's account, a closed one, and without the right", async () => {
    const { clientId, add } = await openRegister();
    const voider = await bank.addUser({
      role: 'client_user',
      clientId,
      entitlements: [{ permissions: ['void'] }],
    });
    await expect(add(1, {}, (await bank.addClient()).user)).rejects.toMatchObject({ code: 'not_found' });
    await expect(add(1, {}, voider)).rejects.toMatchObject({ code: 'forbidden' });
    await db().account.updateMany({ where: { clientId }, data: { closedAt: new Date() } });
    await expect(add(1)).rejects.toMatchObject({ code: 'account_closed' });
  });
});

describe('changing', () => {
  test('an edit changes what is given, and one that changes nothing leaves no trace', async () => {
    const { user, add, present } = await openRegister();
    const check = await add(1, { notes: 'Rent' });
    await Promise.all([
      editCheck(user, check.id, { amountCents: 25_000 }),
      editCheck(user, check.id, { notes: null }),
    ]);
    await editCheck(user, check.id, { payee: 'Acme Supply' });
    expect(await findCheck(user, 1)).toEqual({ ...check, amountCents: 25_000, notes: null });
    expect(await auditOf(check.id)).toHaveLength(3);
    expect(await present({ serial: 1, amount: '250.00' })).toMatchObject({ matchedCount: 1 });
  });

  test.each([
    ['edited', (user, id) => editCheck(user, id, { amountCents: 90_000 })],
    ['deleted', deleteCheck],
    ['stopped', stopCheck],
  ])('a check that is paid or waiting cannot be %s', async (_name, change) => {
    const { user, add, present } = await openRegister();
    const checks = [await add(1), await add(2)];
    await present({ serial: 1 }, { serial: 2, amount: '900.00' });
    for (const { id } of checks)
      await expect(change(user, id)).rejects.toMatchObject({ code: 'already_paid' });
  });

  test('undoing a void restores an issued check, and removes a bare void', async () => {
    const { user, add } = await openRegister();
    const [issued, bare] = [await add(1), await add(2, { type: 'void' })];
    await voidCheck(user, issued.id);
    await expect(editCheck(user, issued.id, { amountCents: 1 })).rejects.toMatchObject({ kind: 'conflict' });
    expect([(await undoVoid(user, issued.id)).check, (await undoVoid(user, bare.id)).check]).toEqual([
      issued,
      null,
    ]);
  });

  test('many are voided together or not at all, and only for the total that was confirmed', async () => {
    const { user, add, present } = await openRegister();
    const ids = [(await add(1)).id, (await add(2)).id, (await add(3)).id];
    const theirs = await (await openRegister()).add(1);
    await present({ serial: 3 });
    const two = ids.slice(0, 2);
    await expect(voidChecks(user, { ids })).rejects.toMatchObject({ code: 'already_paid' });
    await expect(voidChecks(user, { ids: [...two, theirs.id] })).rejects.toMatchObject({ code: 'not_found' });
    await expect(voidChecks(user, { ids: two, expectedTotalCents: 1 })).rejects.toMatchObject({
      code: 'changed',
    });
    expect((await tallyOutstanding(user)).count).toBe(2);

    const voided = await voidChecks(user, { ids: [...two, ...two], expectedTotalCents: 20_000 });
    expect([voided, (await tallyOutstanding(user)).count]).toEqual([{ count: 2, totalCents: 20_000 }, 0]);
    for (const id of two) expect((await auditOf(id)).at(-1).action).toBe('check.voided');
  });
});

describe("a check's life", () => {
  test('says what happened, by whom, and through which file', async () => {
    const { user, account, present } = await openRegister();
    const file = await upload(user, issueCsv(account, [{ serial: 1 }]));
    const { id } = await findCheck(user, 1);
    await editCheck(bank.admin, id, { amountCents: 25_000 });
    await present({ serial: 1 });
    const [exception] = await exceptionsOf(user);
    await decideException(user, exception.id, { decision: 'return', reason: 'altered' });

    expect((await getCheckLife(user, id)).events).toMatchObject([
      {
        title: 'Issued',
        detail: '$100.00 to Acme Supply, dated Nov 20, 2026',
        by: user.name,
        file: { id: file.id },
      },
      { title: 'Changed', detail: 'Amount from $100.00 to $250.00', byBank: true },
      { title: 'Presented: Amount mismatch', exceptionId: exception.id },
      { title: 'Decided to return', detail: 'Altered', by: user.name },
    ]);
    await expect(getCheckLife((await bank.addClient()).user, id)).rejects.toMatchObject({
      code: 'not_found',
    });
  });

  test('outlasts a deletion, and goes on when the number is used again', async () => {
    const { user, add } = await openRegister();
    const { id } = await add(1);
    await deleteCheck(user, id);
    expect([await findCheck(user, 1), (await getCheckLife(user, id)).check.status]).toEqual([
      undefined,
      null,
    ]);
    await add(1);
    expect(await titlesOf(user, id)).toEqual(['Issued', 'Deleted', 'Issued']);
  });

  test('is kept for an item that was never issued, and was returned', async () => {
    const { user, present } = await openRegister();
    await present({ serial: 7 });
    const { id } = await findCheck(user, 7);
    await bank.setClock('2026-11-27T18:00:00Z');
    expect(await titlesOf(user, id)).toEqual(['Presented: Not issued', 'Returned by default at the cutoff']);
  });
});
