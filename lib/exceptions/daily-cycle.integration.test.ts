import { expect, test } from 'vitest';
import { voidCheck } from '@/lib/checks/void-check';
import { exceptionsOf, findCheck, issueCsv, openBank, presentmentCsv, upload } from '@/lib/testing/bank';
import { useDatabase } from '@/lib/testing/database';
import { decideException } from './decisions/decide-exception';
import { summarizeDesk } from './get-desk';

useDatabase();

test('a day runs from the issue file to the cutoff', async () => {
  const bank = await openBank();
  const { user, account } = await bank.addClient();
  const serials = [1, 2, 3, 4, 4].map((serial) => ({ serial }));
  expect(await upload(user, issueCsv(account, serials))).toMatchObject({
    status: 'processed_with_exceptions',
    loadedCount: 4,
    problems: [{ code: 'duplicate', line: 6 }],
  });
  await voidCheck(user, (await findCheck(user, 3)).id);

  await bank.setClock('2026-11-26T11:00:00Z');
  const items = [{ serial: 1 }, { serial: 2, amount: '900.00' }, { serial: 3 }, { serial: 8 }, { serial: 9 }];
  expect(await bank.present(presentmentCsv(account, [...items, { account: '55', serial: 1 }]))).toMatchObject(
    {
      matchedCount: 1,
      exceptionCount: 4,
      unknownAccountCount: 1,
    },
  );

  const [altered] = await exceptionsOf(user, { serial: '2' });
  await decideException(user, altered.id, { decision: 'pay' });
  await upload(user, issueCsv(account, [{ serial: 8 }]));
  expect(await summarizeDesk(user)).toMatchObject({
    undecided: { count: 2, totalCents: 20_000 },
    toPay: { count: 2, totalCents: 100_000 },
    nextDeadline: '2026-11-27T18:00:00.000Z',
  });

  await bank.setClock('2026-11-27T18:00:00Z');
  expect(await exceptionsOf(user, { sort: 'serial' })).toMatchObject([
    { reasons: ['amount_mismatch'], state: 'decided', decision: 'pay', final: true },
    { reasons: ['void'], state: 'defaulted', decision: 'return', returnReason: 'refer_to_maker' },
    { reasons: ['paid_not_issued'], state: 'resolved', decision: 'pay' },
    { reasons: ['paid_not_issued'], state: 'defaulted', decision: 'return' },
  ]);
  const statuses = await Promise.all(
    [1, 2, 3, 4, 8, 9].map(async (serial) => (await findCheck(user, serial))?.status),
  );
  expect(statuses).toEqual(['paid', 'paid', 'void', 'issued', 'paid', undefined]);
});
