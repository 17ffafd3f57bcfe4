import { expect, test } from 'vitest';
import { createAchRule } from '@/lib/ach/rules/create-rule';
import { decideException } from '@/lib/exceptions/decisions/decide-exception';
import { exceptionsOf, openBank, presentmentCsv } from '@/lib/testing/bank';
import { useDatabase } from '@/lib/testing/database';
import { nachaFile } from '@/lib/testing/nacha';
import { getExceptionTrend } from './exception-trend';

useDatabase();

test("weeks follow the bank's zone, count only final returns, add no credit to the dollars, and keep to the actor's accounts", async () => {
  // Sunday evening in Chicago, and already Monday in UTC.
  const bank = await openBank('2026-11-09T03:00:00Z');
  const [client, other] = [await bank.addClient(), await bank.addClient()];
  const date = '2026-11-06';
  await bank.present(
    presentmentCsv(client.account, [
      { serial: 1, date },
      { serial: 2, date, amount: '40.25' },
      { serial: 3, date, account: other.account },
    ]),
  );
  await decideException(client.user, (await exceptionsOf(client.user))[0].id, { decision: 'pay' });
  await bank.setClock('2026-11-17T15:00:00Z');
  await bank.present(presentmentCsv(client.account, [{ serial: 4, date: '2026-11-16' }]));
  const [open] = await exceptionsOf(client.user, { state: 'open' });
  await decideException(client.user, open.id, { decision: 'return', reason: 'counterfeit' });

  expect((await getExceptionTrend(client.user, { weeks: 3 })).weeks).toEqual([
    { weekOf: '2026-11-02', exceptionCount: 2, returnedCount: 1, returnedCents: 4025 },
    { weekOf: '2026-11-09', exceptionCount: 0, returnedCount: 0, returnedCents: 0 },
    { weekOf: '2026-11-16', exceptionCount: 1, returnedCount: 0, returnedCents: 0 },
  ]);
  expect((await getExceptionTrend(bank.admin, { weeks: 3 })).weeks[0].exceptionCount).toBe(3);

  const { user, account } = await bank.addClient({ achService: true });
  await createAchRule(user, { account, action: 'block', direction: 'credit' });
  await bank.present(
    nachaFile([27, 22].map((code) => ({ account, code, amountCents: 700, date: '2026-11-16' }))),
  );
  await bank.setClock('2026-11-17T19:00:00Z');
  expect((await getExceptionTrend(user, { weeks: 1 })).weeks).toMatchObject([
    { returnedCount: 2, returnedCents: 700 },
  ]);
});
