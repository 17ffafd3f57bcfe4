import { beforeAll, describe, expect, test } from 'vitest';
import { updateClient } from '@/lib/clients/update-client';
import { db } from '@/lib/db/client';
import { DecisionChoice, ExceptionReason, ItemKind } from '@/lib/db/generated/enums';
import { backOutPresentmentFile } from '@/lib/presentment/back-out-presentment-file';
import {
  addMappingOfEveryType,
  exceptionsOf,
  findCheck,
  issueCsv,
  openBank,
  presentmentCsv,
  upload,
} from '@/lib/testing/bank';
import { useDatabase } from '@/lib/testing/database';
import { nachaFile } from '@/lib/testing/nacha';
import { DEFAULT_DECISION, defaultDecisionOf } from '../cutoff/default-decision';
import { correctSerial } from './correct-serial';
import { decideException } from './decide-exception';

useDatabase();

const [MORNING, CUTOFF] = ['2026-11-27T14:00:00Z', '2026-11-27T18:00:00Z'];
const [PAY, RETURN] = [{ decision: 'pay' }, { decision: 'return', reason: 'counterfeit' }];
const ALTERED = { amount: '900.00' };

let bank;
beforeAll(async () => {
  bank = await openBank(MORNING);
});

/** Its account pays by default. Rows and items are for check 1, unless they say otherwise. */
async function payingClient() {
  const { user, account, clientId } = await bank.addClient({
    defaultDecision: 'pay',
    achDefaultDecision: 'pay',
  });
  const mappingId = await addMappingOfEveryType(clientId);
  const ofCheck = (rows) => rows.map((row) => ({ serial: 1, ...row }));
  return {
    user,
    account,
    clientId,
    load: (type, row) => upload(user, issueCsv(account, ofCheck([{ type, ...row }])), { mappingId }),
    present: (...items) => bank.present(presentmentCsv(account, ofCheck(items))),
    decide: async (index, decision) => decideException(user, (await exceptionsOf(user))[index].id, decision),
  };
}

function needApproval({ clientId }) {
  return updateClient(bank.admin, clientId, { approvalKinds: ['pay_decision'], approvalThresholdCents: 0 });
}

test('the cutoff and the pages have one rule for the default', async () => {
  const choices = Object.values(DecisionChoice);
  const lists = [...Object.values(ExceptionReason).map((reason) => [reason]), ['duplicate_paid', 'void']];
  const cases = await db().$queryRaw`
    SELECT exception.*, default_decision AS "defaultDecision", ach_default_decision AS "achDefaultDecision",
      ${DEFAULT_DECISION} AS decision
    FROM (
      SELECT kind, string_to_array(list, ',') AS reasons, answered
      FROM unnest(${Object.values(ItemKind)}::text[]) kind, unnest(${lists.map(String)}::text[]) list,
        unnest(ARRAY[true, false]) answered
    ) exception, (
      SELECT * FROM unnest(${choices}::text[]) default_decision, unnest(${choices}::text[]) ach_default_decision
    ) account`;
  expect(cases).toHaveLength(lists.length * 16);
  expect(cases.filter((row) => defaultDecisionOf(row, row) !== row.decision)).toEqual([]);
});

describe('a row that loads a check as cleared', () => {
  test('is skipped while a return of its item could still become a payment', async () => {
    const { user, load, present, decide } = await payingClient();
    await present({});
    await decide(0, RETURN);
    expect(await load('cleared')).toMatchObject({
      status: 'processed_with_exceptions',
      problems: [{ code: 'already_paid' }],
    });
    expect(await findCheck(user, 1)).toMatchObject({ status: 'exception' });
  });

  test('is skipped though the issue was deleted once its item was to be returned', async () => {
    const { load, present, decide } = await payingClient();
    await load('issue');
    await present(ALTERED);
    await decide(0, RETURN);
    expect(await load('delete_issue')).toMatchObject({ status: 'processed' });
    expect(await load('cleared')).toMatchObject({ problems: [{ code: 'already_paid' }] });
  });
});

describe('at the cutoff, on an account that pays by default', () => {
  const RETURNED = 'defaulted return refer_to_maker';
  const PAID = 'defaulted pay';
  const STORIES = [
    [
      'a copy of a paid check is returned',
      async ({ load, present }) => {
        await load('issue');
        await present({}, {});
      },
      [RETURNED],
    ],
    [
      'a copy of a cleared check is returned',
      async ({ load, present }) => {
        await load('cleared');
        await present({});
      },
      [RETURNED],
    ],
    [
      'a copy that was converted to ACH is returned as ACH',
      async ({ account, load, present }) => {
        await load('issue');
        await present({});
        await bank.present(
          nachaFile([{ account, secCode: 'ARC', serial: '1', amountCents: 10_000, date: '2026-11-25' }]),
        );
      },
      ['defaulted return unauthorized'],
    ],
    [
      'an undecided original is paid, and its copy is not',
      ({ present }) => present({}, {}),
      [PAID, RETURNED],
    ],
    [
      'a copy is returned though its original is too',
      async ({ present, decide }) => {
        await present({}, {});
        await decide(0, RETURN);
      },
      ['decided return counterfeit', RETURNED],
    ],
    [
      'a copy is paid if a person chose that',
      async ({ present, decide }) => {
        await present({}, {});
        await decide(1, PAY);
      },
      [PAID, 'decided pay'],
    ],
    [
      'a copy is returned if its payment was never approved',
      async (client) => {
        await needApproval(client);
        await client.present({}, {});
        await client.decide(1, PAY);
      },
      [PAID, RETURNED],
    ],
    [
      'a copy keeps its original from being backed out',
      async ({ load, present }) => {
        await load('issue');
        const { id } = await present({});
        await present({});
        await expect(backOutPresentmentFile(bank.admin, id)).rejects.toMatchObject({
          code: 'repeated_later',
        });
      },
      [RETURNED],
    ],
    [
      'an item that a late issue showed to be the copy is returned',
      async ({ load, present }) => {
        await present(ALTERED, {});
        await load('issue');
      },
      [RETURNED, 'resolved pay'],
    ],
    [
      'a copy that was corrected to a good check is paid, though nobody approved',
      async (client) => {
        await client.load('issue', { serial: 7 });
        await needApproval(client);
        await client.present({}, {});
        const { id } = (await exceptionsOf(client.user))[1];
        expect(await correctSerial(client.user, id, { serial: '7' })).toMatchObject({
          state: 'awaiting_approval',
          reasons: ['duplicate_paid', 'paid_not_issued'],
          answered: true,
        });
      },
      [PAID, PAID],
    ],
    [
      'a copy that was corrected to a check of another amount is paid',
      async ({ user, load, present }) => {
        await load('issue', { serial: 7, ...ALTERED });
        await present({}, {});
        await correctSerial(user, (await exceptionsOf(user))[1].id, { serial: '7' });
      },
      [PAID, PAID],
    ],
  ];
  const told = new Map();
  let returning;

  beforeAll(async () => {
    for (const [name, tell] of STORIES) {
      const client = await payingClient();
      await tell(client);
      told.set(name, { user: client.user, before: await exceptionsOf(client.user) });
    }
    returning = await payingClient();
    await returning.present({});
    await returning.decide(0, RETURN);
    await bank.setClock(CUTOFF);
  }, 60_000);

  test.each(STORIES)('%s', async (name, _tell, outcomes) => {
    const { user, before } = told.get(name);
    const after = await exceptionsOf(user);
    expect(
      after.map(({ state, decision, returnReason }) => [state, decision, returnReason].join(' ').trim()),
    ).toEqual(outcomes);
    for (const [index, { state, decision }] of after.entries())
      if (state === 'defaulted') expect(before[index].defaultDecision).toBe(decision);
  });

  test('a check whose item has gone back can be loaded as cleared', async () => {
    expect(await returning.load('cleared')).toMatchObject({ status: 'processed' });
    expect(await findCheck(returning.user, 1)).toMatchObject({ status: 'paid' });
  });
});
