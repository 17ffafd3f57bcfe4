import { createHash } from 'node:crypto';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { CHUNK_BYTES } from '@/lib/files/store-file';
import { issueCsv, presentmentCsv } from '@/lib/testing/bank';
import { startOneMachine } from '@/lib/testing/faults/one-machine';
import { stalledBody } from '@/lib/testing/faults/remote-bank';
import { openMailServer } from '@/lib/testing/mail-server';

let machine, bank, mailServer;
let lastAccount = 4_100_200_300;

const addClient = () => bank.addClient(String(++lastAccount));
const serials = (count) => Array.from({ length: count }, (_, index) => ({ serial: index + 1 }));
const checksOf = ({ account }, query) => bank.tally('/checks', { account, ...query });
const filesOf = ({ clientId }) => bank.list('/issue-files', { clientId });
const alertsTo = async ({ email }, pattern) =>
  (await bank.alertsTo(email)).filter((subject) => pattern.test(subject));

const NOTHING = { count: 0, totalCents: 0 };

beforeAll(async () => {
  mailServer = await openMailServer();
  machine = await startOneMachine(mailServer.settings);
  bank = machine.bank;
  await bank.setClock('2026-12-01T14:00:00Z');
});
afterAll(() => Promise.all([machine?.remove(), mailServer.stop()]));

// First, because a worker that is killed while it sends a mail may send it twice.
test('mail waits while its server is down, holds up no file, and then arrives once', async () => {
  await mailServer.stop();
  const client = await addClient();
  const file = await bank.call(`${client.uploadPath}&wait=true`, issueCsv(client.account, serials(1)));
  expect(file.status).toBe('processed');
  const outbox = () => bank.list('/emails');
  const refused = { state: 'queued', lastFailure: expect.stringContaining('ECONNREFUSED') };
  await expect.poll(outbox).toMatchObject([refused, refused]);

  await mailServer.start();

  // On a busy machine the pause between tries may have grown to its longest.
  await expect.poll(outbox, { timeout: 90_000 }).toMatchObject([{ state: 'sent' }, { state: 'sent' }]);
  expect(mailServer.received.map(({ subject }) => subject).sort()).toEqual(
    (await bank.alertsTo(client.email)).sort(),
  );
});

describe('an upload that is not yet acknowledged', () => {
  const PAYEE = 'A long name '.repeat(40).trim();
  const COUNT = Math.ceil(CHUNK_BYTES / PAYEE.length);
  const largeFile = ({ account }) =>
    issueCsv(
      account,
      serials(COUNT).map((row) => ({ ...row, payee: PAYEE })),
    );
  const halfStored = async () =>
    (
      await machine.query(
        'SELECT FROM stored_files JOIN stored_file_chunks ON file_id = id WHERE sha256 IS NULL',
      )
    ).length;

  /** Its first chunk is in the database, and its last byte is still with the sender. */
  async function beginUpload(client) {
    const [before, sender] = [await halfStored(), stalledBody(largeFile(client))];
    const answer = bank.send(`${client.uploadPath}&wait=true`, sender.body).catch(() => 'broken off');
    await expect.poll(halfStored).toBe(before + 1);
    return { ...sender, answer };
  }

  /** All its bytes are stored, and its record and its job are written but not committed. */
  async function beginAccepting(client) {
    const gate = await machine.closeGate('issue_file.submitted');
    const answer = bank
      .send(client.uploadPath, issueCsv(client.account, serials(3)))
      .catch(() => 'broken off');
    await gate.reached();
    return { gate, answer };
  }

  async function expectAbsent(client) {
    expect(await filesOf(client)).toEqual([]);
    expect(await checksOf(client)).toEqual(NOTHING);
    expect(await bank.audited({ clientId: client.clientId })).not.toHaveProperty(['issue_file.submitted']);
  }

  test('leaves nothing when its sender drops it', async () => {
    const client = await addClient();
    const upload = await beginUpload(client);

    upload.drop();

    await expect.poll(halfStored).toBe(0);
    await expectAbsent(client);
  });

  test('is absent after the web process is killed', async () => {
    const client = await addClient();
    const [arriving, accepting] = [await beginUpload(client), await beginAccepting(client)];

    await machine.killAndStartWeb();
    await accepting.gate.open();

    expect([await arriving.answer, await accepting.answer]).toEqual(['broken off', 'broken off']);
    await expectAbsent(client);
  });

  test('is whole, or refused and absent, after the worker and Postgres are killed', async () => {
    const [patient, unlucky] = [await addClient(), await addClient()];
    const [arriving, accepting] = [await beginUpload(patient), await beginAccepting(unlucky)];

    await machine.killWorker();
    await machine.killPostgres();
    machine.startWorker();
    arriving.finish();

    expect(await accepting.answer).toHaveProperty('status', 503);
    await expectAbsent(unlucky);
    const file = await (await arriving.answer).json();
    expect(file).toMatchObject({ status: 'processed', loadedCount: COUNT });
    expect(await checksOf(patient)).toEqual({ count: COUNT, totalCents: COUNT * 10_000 });
    expect(String(await bank.download(`/issue-files/${file.id}/original`))).toBe(largeFile(patient));
  });
});

describe('work that the kill of the web process, the worker and Postgres each cuts short', () => {
  /** The worker is at the gate. Once Postgres is killed there is no gate, and nobody helps the work along. */
  async function killWorkerThenPostgres(gate, expectNothingShows) {
    await machine.killWorker();
    await expectNothingShows();
    machine.startWorker();
    await gate.reached();
    await machine.killPostgres();
  }

  /** Answers with what the sender hears when it repeats its request afterwards. */
  async function interruptFile({ path, text, action }, expectNothingShows) {
    const send = () => bank.call(`${path}&wait=true`, text, { 'idempotency-key': action });
    const gate = await machine.closeGate(action);
    const first = send().catch(() => 'broken off');
    await gate.reached();
    await machine.killAndStartWeb();
    expect(await first).toBe('broken off');
    await killWorkerThenPostgres(gate, expectNothingShows);
    return send();
  }

  /** With no worker, the web process that moves the clock is the first to do what falls due. */
  async function interruptDueWork({ now, action }, expectNothingShows) {
    const gate = await machine.closeGate(action);
    await machine.killWorker();
    const first = bank.setClock(now).catch(() => 'broken off');
    await gate.reached();
    await machine.killAndStartWeb();
    expect(await first).toBe('broken off');
    machine.startWorker();
    await gate.reached();
    await killWorkerThenPostgres(gate, expectNothingShows);
  }

  /** Three checks that were never issued: one is paid, one returned, and one left to the default. */
  async function openExceptions(date) {
    const client = await addClient();
    const items = serials(3).map(({ serial }) => ({ serial, amount: `${serial}00.00`, date }));
    await bank.call('/presentment-files?name=presented.csv&wait=true', presentmentCsv(client.account, items));
    const exceptions = () =>
      bank.list('/exceptions', { account: client.account, sort: 'serial', order: 'asc' });
    const [paid, returned, { deadline }] = await exceptions();
    await bank.call(`/exceptions/${paid.id}/decision`, { decision: 'pay' });
    await bank.call(`/exceptions/${returned.id}/decision`, { decision: 'return', reason: 'altered' });
    const outgoing = async () =>
      (await bank.list('/outgoing-files')).filter(({ businessDate }) => deadline.startsWith(businessDate));
    return { ...client, deadline, exceptions, outgoing };
  }

  async function expectDayClosedOnce({ clientId, email, exceptions, outgoing }) {
    await expect.poll(outgoing).toMatchObject([
      { kind: 'check_returns', itemCount: 2, totalCents: 50_000 },
      { kind: 'decisions', itemCount: 3, totalCents: 60_000 },
    ]);
    const [returns] = await outgoing();
    expect(returns.name).toMatch(/-1\.x937$/);
    const history = await bank.list('/audit-entries', {
      subjectType: 'outgoing_file',
      subjectId: returns.id,
    });
    const bytes = await bank.download(`/outgoing-files/${returns.id}/content`);
    expect(history).toMatchObject([{ after: { sha256: createHash('sha256').update(bytes).digest('hex') } }]);
    expect(await exceptions()).toMatchObject([
      { state: 'decided', decision: 'pay' },
      { state: 'decided', decision: 'return' },
      { state: 'defaulted', decision: 'return' },
    ]);
    expect(await bank.audited({ clientId })).toMatchObject({
      'exception.decided': 2,
      'exception.defaulted': 1,
      'account.cutoff_reached': 1,
    });
    expect(await alertsTo({ email }, /default/)).toHaveLength(1);
  }

  test('an issue file loads once', async () => {
    const client = await addClient();
    const text = issueCsv(client.account, serials(50));

    const file = await interruptFile(
      { path: client.uploadPath, text, action: 'issue_file.processed' },
      async () => {
        expect(await filesOf(client)).toMatchObject([{ status: 'processing' }]);
        expect(await checksOf(client)).toEqual(NOTHING);
      },
    );

    expect(await filesOf(client)).toMatchObject([
      { id: file.id, status: 'processed', loadedCount: 50, skippedCount: 0 },
    ]);
    expect(await checksOf(client)).toEqual({ count: 50, totalCents: 500_000 });
    expect(await bank.audited({ clientId: client.clientId })).toMatchObject({
      'issue_file.submitted': 1,
      'issue_file.processed': 1,
    });
    expect(await alertsTo(client, /was processed/)).toHaveLength(1);
  });

  test('a presentment file is matched once', async () => {
    const client = await addClient();
    const { account, clientId } = client;
    await bank.call(`${client.uploadPath}&wait=true`, issueCsv(account, serials(48)));
    const text = presentmentCsv(
      account,
      serials(50).map((item) => ({ ...item, date: '2026-11-30' })),
    );
    const path = '/presentment-files?name=presented.csv';

    const file = await interruptFile({ path, text, action: 'presentment_file.processed' }, async () => {
      expect(await checksOf(client, { status: 'paid' })).toEqual(NOTHING);
      expect(await bank.tally('/exceptions', { account })).toEqual(NOTHING);
    });

    expect(await bank.list('/presentment-files')).toMatchObject([
      { id: file.id, status: 'processed', matchedCount: 48, exceptionCount: 2, ignoredCount: 0 },
    ]);
    expect(await bank.list(`/presentment-files/${file.id}/items`)).toHaveLength(50);
    expect(await checksOf(client, { status: 'paid' })).toEqual({ count: 48, totalCents: 480_000 });
    expect(await bank.tally('/exceptions', { account })).toEqual({ count: 2, totalCents: 20_000 });
    expect(await bank.audited({ clientId })).toMatchObject({ 'presentment_file.exceptions_opened': 1 });
    expect(await alertsTo(client, /exceptions/)).toHaveLength(1);
  });

  test('a cutoff closes each exception once', async () => {
    await bank.setClock('2026-12-02T14:00:00Z');
    const day = await openExceptions('2026-12-01');

    await interruptDueWork({ now: day.deadline, action: 'account.cutoff_reached' }, async () => {
      expect(await bank.audited({ clientId: day.clientId })).not.toHaveProperty(['exception.defaulted']);
      expect(await alertsTo(day, /default/)).toEqual([]);
      expect(await day.outgoing()).toEqual([]);
    });

    await expectDayClosedOnce(day);
  });

  test('a return file is written once', async () => {
    await bank.setClock('2026-12-03T14:00:00Z');
    const day = await openExceptions('2026-12-02');

    await interruptDueWork({ now: day.deadline, action: 'outgoing_file.written' }, async () => {
      expect(await day.outgoing()).toEqual([]);
    });

    await expectDayClosedOnce(day);
  });
});

test('after all that the audit chains verify, and no job is left over', async () => {
  expect(await bank.call('/audit-verifications', {})).toMatchObject({ ok: true });
  await expect.poll(() => machine.query('SELECT FROM graphile_worker.jobs')).toEqual([]);
});
