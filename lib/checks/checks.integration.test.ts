import { beforeAll, describe, expect, test } from 'vitest';
import { listExceptions } from '@/lib/exceptions/list-exceptions';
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
import { searchChecks, tallyChecks } from './search-checks';
import { voidCheck } from './void-check';

useDatabase();

let bank, user, account;
beforeAll(async () => {
  bank = await openBank('2026-11-26T11:00:00Z');
  ({ user, account } = await bank.addClient({}, { number: '66002' }));
  await upload(
    user,
    issueCsv(account, [
      { serial: 1, amount: '10.00', date: '2026-11-01', payee: 'acme' },
      { serial: 2, amount: '20.00', date: '2026-11-02', payee: 'acme' },
      { serial: 3, amount: '20.00', date: '2026-11-02', payee: 'best 100% wool' },
      { serial: 4, amount: '40.00', date: '2026-11-04', payee: '' },
      { serial: 5, amount: '', date: '', payee: '', type: 'V' },
      { serial: 6, amount: '20.00', date: '2026-11-06', payee: 'cole', type: 'S' },
      { serial: 10, amount: '5.00', date: '2026-11-07', payee: 'dunn', account: '66002' },
    ]),
  );
  await bank.present(
    presentmentCsv(account, [
      { serial: 1, amount: '10.00', date: '2026-11-24' },
      { serial: 2, amount: '20.00' },
      { serial: 3, amount: '99.00' },
      { serial: 7, amount: '70.00' },
      { serial: '', amount: '70.00' },
      { serial: '', amount: '1.00' },
    ]),
  );
});

test.each([
  [{}, [1, 2, 3, 4, 5, 6, 7, 10]],
  [{ account: '066002' }, [10]],
  [{ account: '404' }, []],
  [{ status: 'issued' }, [4, 10]],
  [{ status: 'paid' }, [1, 2]],
  [{ status: 'exception' }, [3, 7]],
  [{ status: 'void' }, [5]],
  [{ status: 'stopped' }, [6]],
  [{ serial: '0002' }, [2]],
  [{ serialFrom: 6, serialTo: 10 }, [6, 7, 10]],
  [{ amountCentsFrom: 2000, amountCentsTo: 4000 }, [2, 3, 4, 6]],
  [{ amountCentsTo: 0 }, [5]],
  [{ payee: 'CM' }, [1, 2]],
  [{ payee: '%' }, [3]],
  [{ payee: '_' }, []],
  [{ payee: '\\' }, []],
  [{ issuedFrom: '2026-11-02', issuedTo: '2026-11-04' }, [2, 3, 4]],
  [{ paidTo: '2026-11-24' }, [1]],
  [{ paidFrom: '2026-11-25', payee: 'acme' }, [2]],
])('the search %j finds %j', async (search, serials) => {
  const { data } = await searchChecks(user, { ...search, sort: 'serial', order: 'asc' });
  expect(data.map((check) => Number(check.serial))).toEqual(serials);
  expect(await tallyChecks(user, search)).toEqual({
    count: data.length,
    totalCents: data.reduce((total, check) => total + check.amountCents, 0),
  });
});

describe.each(['asc', 'desc'])('pages in %s order', (order) => {
  test.each([
    ['checks', 'added', searchChecks, (check) => Number(check.id)],
    ['checks', 'serial', searchChecks, (check) => Number(check.serial)],
    ['checks', 'amount', searchChecks, (check) => check.amountCents],
    ['checks', 'payee', searchChecks, (check) => check.payee],
    ['checks', 'issueDate', searchChecks, (check) => check.issueDate],
    ['checks', 'paidDate', searchChecks, (check) => check.paidDate],
    ['exceptions', 'deadline', listExceptions, (exception) => exception.deadline],
    ['exceptions', 'amount', listExceptions, (exception) => exception.amountCents],
    ['exceptions', 'serial', listExceptions, (exception) => exception.serial],
  ])(
    '%s by %s: empty values come last, and both directions meet every row once',
    async (_list, sort, list, valueOf) => {
      const { data: all } = await list(user, { sort, order });
      const values = all.map(valueOf);
      const ascending = values.filter((value) => value !== null).sort((a, b) => (a < b ? -1 : 1));
      const empty = values.filter((value) => value === null);
      expect(values).toEqual([...(order === 'asc' ? ascending : ascending.reverse()), ...empty]);

      for (const limit of [1, 3]) {
        const pageAt = (cursor) => list(user, { sort, order, limit, cursor });
        const forward = [await pageAt()];
        while (forward.at(-1).nextCursor) forward.push(await pageAt(forward.at(-1).nextCursor));
        const backward = [forward.at(-1)];
        while (backward[0].previousCursor) backward.unshift(await pageAt(backward[0].previousCursor));
        expect(forward.flatMap((page) => page.data)).toEqual(all);
        expect(backward).toEqual(forward);
      }
    },
  );
});

test.each([
  ['another sort', { sort: 'amount' }],
  ['the other order', { order: 'asc' }],
  ['nowhere', { cursor: 'junk' }],
])('a cursor from %s is refused', async (_name, change) => {
  const search = { sort: 'serial', order: 'desc', limit: 1 };
  const { nextCursor: cursor } = await searchChecks(user, search);
  await expect(searchChecks(user, { ...search, cursor, ...change })).rejects.toMatchObject({
    code: 'invalid',
  });
});

describe('void', () => {
  test.each([
    ['paid', 1, 'already_paid'],
    ['waiting', 3, 'already_paid'],
    ['only presented', 7, 'already_paid'],
    ['void', 5, 'duplicate'],
    ['stopped', 6, 'duplicate'],
  ])('is refused for a check that is %s', async (_name, serial, code) => {
    const check = await findCheck(user, serial);
    await expect(voidCheck(user, check.id)).rejects.toMatchObject({ code });
    expect([await findCheck(user, serial), await auditOf(check.id)]).toEqual([check, []]);
  });

  test('asked twice at once is done once, and stops the check from being paid', async () => {
    const client = await bank.addClient();
    await upload(client.user, issueCsv(client.account, [{ serial: 1 }]));
    const check = await findCheck(client.user, 1);
    const results = await Promise.allSettled([
      voidCheck(client.user, check.id),
      voidCheck(client.user, check.id),
    ]);
    expect(results.map((result) => result.status).sort()).toEqual(['fulfilled', 'rejected']);
    expect(await findCheck(client.user, 1)).toEqual({ ...check, status: 'void' });
    expect(await auditOf(check.id)).toMatchObject([
      { actorId: client.user.id, before: { state: 'issued' }, after: { state: 'void' } },
    ]);

    await bank.present(presentmentCsv(client.account, [{ serial: 1 }]));
    expect(await exceptionsOf(client.user)).toMatchObject([{ reasons: ['void'] }]);
  });
});
