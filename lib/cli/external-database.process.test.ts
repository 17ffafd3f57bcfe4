import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { LIMITS } from '@/lib/core/limits';
import { withSession } from '@/lib/db/session';
import { issueCsv, presentmentCsv } from '@/lib/testing/bank';
import { closeGate, installGates } from '@/lib/testing/faults/gates';
import { remoteBank } from '@/lib/testing/faults/remote-bank';
import { Installation } from '@/lib/testing/installation';
import { POSTGRES_15, startPostgres15 } from '@/lib/testing/postgres-15';
import { install } from '@/lib/testing/process-test';
import { callAction, formOf, signIn } from '@/lib/testing/server-actions';

const skipped = !POSTGRES_15 && !process.env.CI;

let postgres: Awaited<ReturnType<typeof startPostgres15>> | undefined;

const urlOf = (user: string, database: string) =>
  `postgresql://${user}@127.0.0.1:${postgres?.port}/${database}`;

const administer = (statement: string, database = 'postgres') =>
  withSession(urlOf('postgres', database), (client) => client.query(statement));

beforeAll(async () => {
  if (skipped) return;
  postgres = await startPostgres15();
  await administer('CREATE ROLE bank LOGIN');
});
beforeEach(({ skip }) => skip(skipped, 'Postgres 15 is not installed'));
afterAll(() => postgres?.stop());

test.each([
  ['not_utf8', `OWNER bank ENCODING 'LATIN1' TEMPLATE template0`, /^The database .* UTF8 is needed\.\n$/],
  ['not_ours', 'OWNER postgres', /^The database could not be migrated \(permission denied.*\)\.\n$/],
])('the database %s is refused in one sentence', async (name, definition, sentence) => {
  await administer(`CREATE DATABASE ${name} ${definition}`);
  const product = await install({ environment: { DATABASE_URL: urlOf('bank', name) } });

  expect(await product.run(['serve'])).toMatchObject({
    exitCode: 1,
    stderr: expect.stringMatching(sentence),
  });
});

describe.skipIf(skipped)('two web processes and two workers, which share only the database', () => {
  /** The load balancer's, whose part the tests play. */
  const PUBLIC_URL = 'http://pay.bank.example';
  const PASSWORD = 'a long enough password';
  const fromPage = { origin: PUBLIC_URL };

  const machines = {};
  const workers = {};
  let east, west, both, checkWithoutWorker;
  let lastAccount = 4_100_200_300;

  const addClient = () => east.addClient(String(++lastAccount));
  const gateAt = (action) => closeGate(urlOf('postgres', 'pay'), action);
  const threeChecks = ({ account }) => issueCsv(account, [{ serial: 1 }, { serial: 2 }, { serial: 3 }]);

  async function startWorker(name) {
    workers[name] = machines[name].start(['worker']);
    await workers[name].printed(/The worker is running/);
  }

  /** Neither request commits until the other has come up against it. */
  async function race(action, requests) {
    const gate = await gateAt(action);
    const answers = Promise.all(requests.map((send) => send()));
    await gate.contended();
    await gate.open();
    return answers;
  }

  async function addPerson() {
    const { email, setupUrl } = await addClient();
    const parameters = [setupUrl.split('/').at(-1), formOf({ password: PASSWORD, repeat: PASSWORD })];
    await callAction(machines.west.origin, 'choosePassword', parameters, { headers: fromPage });
    return email;
  }

  async function openExceptions(date) {
    const client = await addClient();
    const text = presentmentCsv(client.account, [
      { serial: 1, date },
      { serial: 2, date },
    ]);
    await east.call('/presentment-files?name=presented.csv&wait=true', text);
    return { ...client, exceptions: await west.list('/exceptions', { account: client.account }) };
  }

  const checkWorker = () => machines.north.run(['worker', '--check']);

  beforeAll(async () => {
    await administer('CREATE DATABASE pay OWNER bank');
    for (const name of ['east', 'west', 'north', 'south']) {
      machines[name] = await Installation.create({
        environment: {
          DATABASE_URL: `${urlOf('bank', 'pay')}?application_name=${name}`,
          APP_SECRET: 'a secret that all of the machines share',
          DATA_DIR: undefined,
          PUBLIC_URL,
        },
      });
    }
    checkWithoutWorker = await checkWorker();
    // All five find an empty database, and its plain owner migrates it once.
    const [{ apiKey }] = await Promise.all([
      machines.north.init(),
      ...['east', 'west'].map((name) => machines[name].serve(['serve', '--no-worker'])),
      ...['north', 'south'].map(startWorker),
    ]);
    both = [machines.east, machines.west].map((machine) => remoteBank(machine, apiKey));
    [east, west] = both;
    await installGates(urlOf('postgres', 'pay'));
    await east.setClock('2026-12-01T14:00:00Z');
  });
  afterAll(() => Promise.all(Object.values(machines).map((machine) => machine.remove())));

  test('worker --check fails before a worker runs, and passes while one does', async () => {
    expect(checkWithoutWorker).toMatchObject({
      exitCode: 1,
      stderr: 'No worker on this machine is alive.\n',
    });
    await expect
      .poll(checkWorker)
      .toMatchObject({ exitCode: 0, stdout: 'A worker on this machine is alive.\n' });
  });

  test('a sign-in on one holds on the other, and a sign-out there ends both', async () => {
    const cookie = await signIn(machines.east.origin, await addPerson(), PASSWORD, fromPage);
    const statuses = () =>
      Promise.all(
        [machines.east, machines.west].map(
          async ({ origin }) => (await fetch(`${origin}/api/v1/profile`, { headers: { cookie } })).status,
        ),
      );
    expect(await statuses()).toEqual([200, 200]);

    await callAction(machines.west.origin, 'leave', [], { headers: { ...fromPage, cookie } });

    expect(await statuses()).toEqual([401, 401]);
  });

  test('wrong passwords add up to a lock-out on both', async () => {
    const email = await addPerson();
    const origins = [machines.east.origin, machines.west.origin];

    for (let count = 0; count < LIMITS.wrongPasswordsPerAccount; count++) {
      await expect(signIn(origins[count % 2], email, 'a wrong password', fromPage)).rejects.toThrow();
    }

    for (const origin of origins)
      await expect(signIn(origin, email, PASSWORD, fromPage)).rejects.toThrow(/too many wrong tries/);
  });

  test('a file sent to both at once loads once, and either gives its bytes back', async () => {
    const client = await addClient();
    const send = (web) => () => web.call(`${client.uploadPath}&wait=true`, threeChecks(client));

    const files = await race('issue_file.submitted', both.map(send));

    const outcomes = files.map(({ problems, status }) => problems[0]?.code ?? status);
    expect(outcomes.sort()).toEqual(['duplicate_file', 'processed']);
    expect(await west.tally('/checks', { account: client.account })).toEqual({
      count: 3,
      totalCents: 30_000,
    });
    expect(String(await west.download(`/issue-files/${files[0].id}/original`))).toBe(threeChecks(client));
  });

  test('an Idempotency-Key sent to both at once makes one file', async () => {
    const client = await addClient();
    const send = (web) => () =>
      web.call(`${client.uploadPath}&wait=true`, threeChecks(client), { 'idempotency-key': 'payroll' });

    const [first, second] = await race('issue_file.submitted', both.map(send));

    expect(second).toEqual(first);
    expect(await east.list('/issue-files', { clientId: client.clientId })).toMatchObject([
      { id: first.id, status: 'processed', loadedCount: 3 },
    ]);
  });

  test('of two decisions at once, one stands and the other is told so', async () => {
    const { clientId, exceptions } = await openExceptions('2026-11-30');
    const [{ id, version }] = exceptions;
    const decide = (web, decision) => async () =>
      (await web.send(`/exceptions/${id}/decision`, { decision, reason: 'altered', version })).json();

    const answers = await race('exception.decided', [decide(east, 'pay'), decide(west, 'return')]);

    expect(answers.map(({ code, state }) => code ?? state).sort()).toEqual(['changed', 'decided']);
    const { decision } = answers.find(({ state }) => state === 'decided');
    for (const web of both) expect(await web.call(`/exceptions/${id}`)).toMatchObject({ decision });
    expect(await west.audited({ clientId })).toMatchObject({ 'exception.decided': 1 });
  });

  test('the clock set on one holds on the other and in the workers', async () => {
    const now = '2026-12-02T14:00:00.000Z';
    await west.setClock(now);

    const backward = await east.send('/sandbox/clock', { now: '2026-12-02T13:00:00Z' });
    expect(await backward.json()).toMatchObject({ code: 'clock_backward' });
    const client = await addClient();
    await east.call(`${client.uploadPath}&wait=true`, threeChecks(client));
    const entries = await east.list('/audit-entries', { clientId: client.clientId });
    expect(entries.slice(0, 2)).toMatchObject([
      { action: 'issue_file.processed', at: now },
      { action: 'issue_file.submitted', at: now },
    ]);
  });

  test('while the database is away the API says so, and a sender who waits still gets the result', async () => {
    const client = await addClient();
    const gate = await gateAt('issue_file.processed');
    const waiting = east.call(`${client.uploadPath}&wait=true`, threeChecks(client));
    await gate.reached();
    const reconnections = (name) => workers[name].stderr.split('The job queue is out of reach').length - 1;

    await postgres.whileAway(async () => {
      for (const response of [await east.send('/checks'), await west.send(client.uploadPath, 'a file')]) {
        expect(await response.json()).toMatchObject({ status: 503, code: 'database_unavailable' });
        expect(Number(response.headers.get('retry-after'))).toBeGreaterThan(0);
      }
      for (const name of ['north', 'south']) await expect.poll(() => reconnections(name)).toBeGreaterThan(2);
    });

    expect(await waiting).toMatchObject({ status: 'processed', loadedCount: 3 });
    expect(await west.list('/issue-files', { clientId: client.clientId })).toHaveLength(1);
  });

  /** As time passes in a live bank. Setting the clock would have a web process do what falls due. */
  const passTimeTo = (now) => administer(`UPDATE bank SET sandbox_now = '${now}'`, 'pay');

  async function expectDayClosedOnce({ clientId, exceptions: [{ deadline }] }) {
    const outgoing = async () =>
      (await west.list('/outgoing-files')).filter(({ businessDate }) => deadline.startsWith(businessDate));
    await expect.poll(outgoing).toMatchObject([
      { kind: 'check_returns', itemCount: 2, totalCents: 20_000 },
      { kind: 'decisions', itemCount: 2, totalCents: 20_000 },
    ]);
    expect(await east.audited({ clientId })).toMatchObject({
      'exception.defaulted': 2,
      'account.cutoff_reached': 1,
    });
  }

  test('the cutoff and the return file happen once when all four go for them', async () => {
    const day = await openExceptions('2026-12-01');
    const [{ deadline }] = day.exceptions;

    await race(
      'account.cutoff_reached',
      both.map((web) => () => web.setClock(deadline)),
    );

    await expectDayClosedOnce(day);
  });

  test('one worker finishes the cutoff, and the return file, in which the other is killed', async () => {
    const day = await openExceptions('2026-12-02');
    const [cutoff, returnFile] = [
      await gateAt('account.cutoff_reached'),
      await gateAt('outgoing_file.written'),
    ];
    await passTimeTo(day.exceptions[0].deadline);

    const killed = await cutoff.reached();
    await workers[killed].stop('SIGKILL');
    expect(await cutoff.reached()).not.toBe(killed);
    await cutoff.open();
    await startWorker(killed);

    const writer = await returnFile.reached();
    await returnFile.contended();
    await workers[writer].stop('SIGKILL');
    expect(await returnFile.reached()).not.toBe(writer);
    await returnFile.open();

    await expectDayClosedOnce(day);
  });

  test('the audit chains verify, and no machine has made a data folder', async () => {
    expect(await west.call('/audit-verifications', {})).toMatchObject({ ok: true });
    expect(Object.values(machines).filter(({ home }) => existsSync(join(home, '.local')))).toEqual([]);
  });
});
