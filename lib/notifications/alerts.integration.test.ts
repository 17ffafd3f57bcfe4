import { beforeAll, expect, test } from 'vitest';
import { actorForApiKey } from '@/lib/access/identify';
import { createAchRule } from '@/lib/ach/rules/create-rule';
import { requestApproval } from '@/lib/approvals/request-approval';
import { db, transaction } from '@/lib/db/client';
import { listIssueFiles } from '@/lib/issues/list-issue-files';
import { auditOf, issueCsv, openBank, presentmentCsv, upload } from '@/lib/testing/bank';
import { useDatabase } from '@/lib/testing/database';
import { nachaFile } from '@/lib/testing/nacha';
import { createApiKey } from '@/lib/users/create-api-key';
import { announce } from './announce';
import { changeAlertSettings } from './change-alert-settings';
import { getAlertSettings } from './get-alert-settings';
import { countUnreadAlerts, listAlerts } from './list-alerts';
import { markAlertRead, markAlertsRead } from './mark-alerts-read';

useDatabase();

let bank;
beforeAll(async () => {
  bank = await openBank();
});

async function alertsOf(actor) {
  return (await listAlerts(actor, {})).data.reverse();
}

async function titlesOf(actor) {
  return (await alertsOf(actor)).map(({ title }) => title);
}

function addColleague({ clientId }, permissions, account?) {
  return bank.addUser({ role: 'client_user', clientId, entitlements: [{ account, permissions }] });
}

test('each person hears of the exceptions on their own accounts, with their own figures', async () => {
  const client = await bank.addClient({}, { nickname: 'Payroll', cutoffTime: '14:30' });
  const [payables, payroll] = client.accounts;
  const clerk = await addColleague(client, ['view'], payroll);
  const [uploader, leaver] = [await addColleague(client, ['upload']), await addColleague(client, ['view'])];
  await db().user.update({ where: { id: leaver.id }, data: { disabledAt: new Date() } });
  const others = [
    uploader,
    leaver,
    (await bank.addClient()).user,
    await bank.addUser({ role: 'bank_operator' }),
  ];

  await bank.present(
    presentmentCsv(payables, [
      { serial: 1 },
      { serial: 2 },
      { serial: 3, amount: '25.50', account: payroll },
    ]),
  );

  expect(await alertsOf(client.user)).toMatchObject([
    {
      title: '3 exceptions need a decision, the first by Friday, November 27 at 12:00 PM CST',
      message: expect.stringContaining('$225.50'),
      facts: [
        { label: `Payables ••${payables.slice(-4)}`, value: '2 items, $200.00' },
        {
          label: `Payroll ••${payroll.slice(-4)}`,
          value: '1 item, $25.50, by Friday, November 27 at 2:30 PM CST',
        },
      ],
    },
  ]);
  expect(await alertsOf(clerk)).toMatchObject([
    {
      title: '1 exception needs a decision by Friday, November 27 at 2:30 PM CST',
      facts: [{ value: '1 item, $25.50' }],
    },
  ]);
  for (const other of others) expect(await alertsOf(other)).toEqual([]);
});

test('a file is announced to its sender, and to those who may view it', async () => {
  const client = await bank.addClient({}, {});
  const [first, second] = client.accounts;
  const operator = await bank.addUser({ role: 'bank_operator' });
  const [uploader, viewer] = [
    await addColleague(client, ['upload']),
    await addColleague(client, ['view'], first),
  ];

  await upload(uploader, issueCsv(first, [{ serial: 1 }]), { name: 'one.csv' });
  await upload(client.user, issueCsv(first, [{ serial: 1 }, { serial: 2, account: second }]), {
    name: 'both.csv',
  });
  await upload(operator, issueCsv(first, [{ serial: 3, amount: 'lots' }]), {
    name: 'bad.csv',
    clientId: client.clientId,
  });

  expect(await titlesOf(client.user)).toEqual([
    '“one.csv” was processed',
    '“both.csv” was processed, with 1 row skipped',
    '“bad.csv” was rejected',
  ]);
  expect(await titlesOf(operator)).toEqual(['“bad.csv” was rejected']);
  for (const person of [client.user, uploader, viewer]) {
    const visible = (await listIssueFiles(person, {})).data.map(({ id }) => `/issue-files/${id}`);
    expect((await alertsOf(person)).map(({ path }) => path).sort()).toEqual(visible.sort());
  }
});

test('an approval goes to those who may give it, and its review to whoever asked', async () => {
  const client = await bank.addClient({}, {});
  const approver = await addColleague(client, ['view', 'approve']);
  const others = [
    await addColleague(client, ['view', 'approve'], client.account),
    await addColleague(client, ['view']),
  ];

  const approvalId = await transaction(() =>
    requestApproval(client.user, {
      kind: 'manual_issue',
      clientId: client.clientId,
      accountIds: [...client.user.accounts.keys()],
      amountCents: 500,
      summary: `Two checks from ${client.account}`,
    }),
  );
  await transaction(async () => {
    const review = {
      state: 'rejected',
      reviewerId: approver.id,
      reviewerName: approver.name,
      rejectedReason: 'Wrong payee',
    } as const;
    await db().approval.update({ where: { id: approvalId }, data: review });
    await announce({ type: 'approval_reviewed', approvalId });
  });

  expect(await alertsOf(approver)).toMatchObject([
    {
      title: `${client.user.name} asks you to approve a check entry`,
      message: `Two checks from ••${client.account.slice(-4)}`,
    },
  ]);
  expect(await alertsOf(client.user)).toMatchObject([
    {
      title: `${approver.name} rejected a check entry that you submitted`,
      facts: [{ label: 'Reason', value: 'Wrong payee' }],
    },
  ]);
  for (const other of others) expect(await alertsOf(other)).toEqual([]);
});

test('an approval asked for with a key does not go to the person who made the key', async () => {
  const { user, clientId } = await bank.addClient();
  const approver = await addColleague({ clientId }, ['approve']);
  const { key } = await createApiKey(user, { name: 'Accounting', clientId });
  const request = { clientId, accountIds: [...user.accounts.keys()], amountCents: 500, summary: 'A check' };

  await transaction(async () =>
    requestApproval(await actorForApiKey(key), { kind: 'manual_issue', ...request }),
  );

  expect(await titlesOf(approver)).toEqual(['Accounting asks you to approve a check entry']);
  expect(await titlesOf(user)).toEqual([]);
});

test('the all-clear is for those who ask, and only while nothing is undecided', async () => {
  const client = await bank.addClient();
  const colleague = await addColleague(client, ['view']);
  await changeAlertSettings(client.user, client.user.id, {
    choices: [{ kind: 'all_clear', inProduct: true }],
  });
  await upload(client.user, issueCsv(client.account, [{ serial: 1 }, { serial: 2 }]));

  for (const serial of [1, 99, 2]) await bank.present(presentmentCsv(client.account, [{ serial }]));

  const kindsOf = async (actor) => (await alertsOf(actor)).map(({ kind }) => kind);
  expect(await kindsOf(client.user)).toEqual(['file_processed', 'all_clear', 'exceptions_waiting']);
  expect(await kindsOf(colleague)).toEqual(['file_processed', 'exceptions_waiting']);
});

test('the all-clear totals the debits that were paid, and no other ACH entry', async () => {
  const { user, account } = await bank.addClient({ achService: true });
  await changeAlertSettings(user, user.id, { choices: [{ kind: 'all_clear', inProduct: true }] });
  await createAchRule(user, { account, action: 'allow' });
  const entries = [{}, { code: 22 }, { code: 28, amountCents: 0 }, { code: 26, returnCode: 'R01' }];

  await bank.present(nachaFile(entries.map((entry) => ({ account, amountCents: 500, ...entry }))));

  expect(await alertsOf(user)).toMatchObject([{ message: expect.stringContaining('1 item, $5.00') }]);
});

test('email and the product are chosen apart, and an admin may choose for a colleague', async () => {
  const client = await bank.addClient();
  const colleague = await addColleague(client, ['view']);
  await changeAlertSettings(client.user, colleague.id, {
    choices: [{ kind: 'file_processed', email: false }],
  });
  await changeAlertSettings(client.user, client.user.id, {
    choices: [{ kind: 'file_processed', inProduct: false }],
  });

  await upload(client.user, issueCsv(client.account, [{ serial: 1 }]));

  const heardBy = async (actor) => ({
    inProduct: await countUnreadAlerts(actor),
    email: await db().mail.count({ where: { alert: { userId: actor.id } } }),
  });
  expect(await heardBy(colleague)).toEqual({ inProduct: 1, email: 0 });
  expect(await heardBy(client.user)).toEqual({ inProduct: 0, email: 1 });
  expect((await auditOf(colleague.id)).at(-1)).toMatchObject({
    actorId: client.user.id,
    after: { email: false },
  });
});

test("nobody else may read or change a person's settings", async () => {
  const [client, stranger] = [await bank.addClient(), await bank.addClient()];
  const colleague = await addColleague(client, ['view']);
  const [operator, auditor] = [
    await bank.addUser({ role: 'bank_operator' }),
    await bank.addUser({ role: 'auditor' }),
  ];

  await expect(getAlertSettings(stranger.user, colleague.id)).rejects.toMatchObject({ kind: 'not_found' });
  for (const [actor, subject] of [
    [colleague, client.user],
    [auditor, colleague],
    [operator, auditor],
  ]) {
    await expect(changeAlertSettings(actor, subject.id, { choices: [] })).rejects.toMatchObject({
      kind: 'forbidden',
    });
  }
});

test('marking as read touches only what its owner has seen', async () => {
  const client = await bank.addClient();
  const colleague = await addColleague(client, ['view']);
  for (const serial of [1, 2, 3]) await upload(client.user, issueCsv(client.account, [{ serial }]));
  const [first, second, third] = await alertsOf(client.user);

  await expect(markAlertRead(colleague, first.id)).rejects.toMatchObject({ kind: 'not_found' });
  expect(await markAlertRead(client.user, first.id)).toMatchObject({ read: true });
  expect(await markAlertsRead(client.user, { throughId: second.id })).toEqual({ count: 1 });

  expect((await listAlerts(client.user, { unread: true })).data).toEqual([third]);
  expect(await countUnreadAlerts(colleague)).toBe(3);
});
