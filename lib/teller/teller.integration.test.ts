import { beforeAll, expect, test } from 'vitest';
import { backOutPresentmentFile } from '@/lib/presentment/back-out-presentment-file';
import { exceptionsOf, findCheck, issueCsv, openBank, presentmentCsv, upload } from '@/lib/testing/bank';
import { useDatabase } from '@/lib/testing/database';
import { listInquiries } from './list-inquiries';
import { verifyCheck } from './verify-check';

useDatabase();

let bank, teller;
beforeAll(async () => {
  bank = await openBank('2026-11-25T16:00:00Z');
  teller = await bank.addUser({ role: 'teller' });
});

async function counter(settings = {}) {
  const client = await bank.addClient(settings);
  await upload(client.user, issueCsv(client.account, [{ serial: 1 }, { serial: 2, type: 'S' }]));
  const verify = (changes) =>
    verifyCheck(teller, { account: client.account, serial: '1', amountCents: 10_000, ...changes });
  return { ...client, verify };
}

test.each([
  [{}, {}, []],
  [{}, { amountCents: 10_001 }, ['amount_mismatch']],
  [{}, { serial: '2' }, ['stop_payment']],
  [{}, { serial: '3' }, ['paid_not_issued']],
  [{}, { account: '5' }, ['not_covered']],
  [{ checkService: 'off' }, {}, ['not_covered']],
  [{ checkService: 'payee' }, { payee: 'ACME SUPPLY' }, []],
  [{ checkService: 'payee' }, { payee: 'Acme Supply or Mark Roe' }, ['payee_mismatch']],
  [{ checkService: 'payee' }, {}, ['payee_unreadable']],
  [{ checkService: 'reverse', reverseThresholdCents: 50_000 }, { serial: '9' }, []],
])(
  'on an account with %j, %j is referred for %j, and reserves nothing',
  async (settings, changes, reasons) => {
    const { user, verify } = await counter(settings);
    expect(await verify(changes)).toEqual({
      result: reasons.length ? 'refer' : 'pay',
      reasons,
      cashed: false,
    });
    expect((await findCheck(user, 1)).status).toBe('issued');
  },
);

test('of five branches that cash one check at once, one may', async () => {
  const { user, verify } = await counter();
  const verdicts = await Promise.all([1, 2, 3, 4, 5].map(() => verify({ cash: true })));
  expect(verdicts.map(({ cashed, reasons }) => (cashed ? 'cashed' : reasons[0])).sort()).toEqual([
    'cashed',
    ...Array(4).fill('duplicate_paid'),
  ]);
  expect((await listInquiries(user, { report: 'denials' })).data).toHaveLength(4);
});

test("the core's copy of a cashed check is linked once, and a second is a duplicate", async () => {
  const { user, account, verify } = await counter();
  await verify({ cash: true });
  const mistaken = await bank.present(presentmentCsv(account, [{ serial: 1 }]));
  expect(mistaken).toMatchObject({ matchedCount: 1, exceptionCount: 0 });
  await backOutPresentmentFile(bank.admin, mistaken.id);
  expect((await findCheck(user, 1)).status).toBe('paid');

  expect(await bank.present(presentmentCsv(account, [{ serial: 1 }, { serial: 1 }]))).toMatchObject({
    matchedCount: 1,
    exceptionCount: 1,
  });
  expect(await exceptionsOf(user)).toMatchObject([{ reasons: ['duplicate_paid'] }]);
  expect((await listInquiries(user, { report: 'exceptions' })).data).toMatchObject([
    { serial: '1', cashed: true },
  ]);
});

test('a cashed check that two files carry is not freed to be linked to a third', async () => {
  const { account, verify } = await counter();
  await verify({ cash: true });
  const item = { serial: 1, reference: 'R' };
  const first = await bank.present(presentmentCsv(account, [item]));
  await bank.present(presentmentCsv(account, [item, { serial: 4 }]));
  await expect(backOutPresentmentFile(bank.admin, first.id)).rejects.toMatchObject({
    code: 'repeated_later',
  });
  expect(await bank.present(presentmentCsv(account, [{ serial: 1 }]))).toMatchObject({ exceptionCount: 1 });
});

test('a client verifies nothing and sees only its own inquiries, and a teller sees none', async () => {
  const { user, account } = await counter();
  await expect(verifyCheck(user, { account, serial: '1', amountCents: 1 })).rejects.toMatchObject({
    code: 'forbidden',
  });
  expect((await listInquiries(user, {})).data).toEqual([]);
  await expect(listInquiries(teller, {})).rejects.toMatchObject({ code: 'forbidden' });
});

test("a check is presented on the bank's own day, which ends after UTC's", async () => {
  const { user, account, verify } = await counter();
  await upload(user, issueCsv(account, [{ serial: 5, date: '2026-11-26' }]));

  await bank.setClock('2026-11-26T05:59:59Z');
  expect((await verify({ serial: '5' })).reasons).toEqual(['future_dated']);
  await bank.setClock('2026-11-26T06:00:00Z');
  expect((await verify({ serial: '5' })).reasons).toEqual([]);
});
