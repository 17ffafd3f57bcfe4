import type { SMTPServerOptions } from 'smtp-server';
import { afterEach, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { log } from '@/lib/core/log';
import { db } from '@/lib/db/client';
import { pool } from '@/lib/db/pool';
import { rehearse } from '@/lib/db/rehearse';
import { issueCsv, openBank, presentmentCsv, upload } from '@/lib/testing/bank';
import { useDatabase } from '@/lib/testing/database';
import { openMailServer } from '@/lib/testing/mail-server';
import { announce } from '../announce';
import { getMail, listOutbox } from '../list-outbox';
import { deliverMail } from './deliver-mail';
import { MAIL_ATTEMPTS } from './mail-queue';

useDatabase();
// These tests cause failures on purpose.
log.level = 'silent';

let bank;
beforeAll(async () => {
  bank = await openBank();
});

afterEach(async () => {
  vi.unstubAllEnvs();
  await db().alert.deleteMany();
});

async function useMailServer(options?: SMTPServerOptions) {
  const server = await openMailServer(options);
  for (const [name, value] of Object.entries(server.settings)) vi.stubEnv(name, value);
  onTestFinished(server.stop);
  return server;
}

async function causeMail() {
  const client = await bank.addClient();
  const file = await upload(client.user, issueCsv(client.account, [{ serial: 1 }]));
  return { ...client, file };
}

async function outbox() {
  return (await listOutbox(bank.admin, {})).data;
}

async function deliverAfterThePause() {
  await db().mail.updateMany({ data: { nextAttemptAt: new Date(0) } });
  await deliverMail();
}

function refusing(responseCode: number): SMTPServerOptions {
  return { onRcptTo: (_address, _session, done) => done(Object.assign(new Error('No'), { responseCode })) };
}

test('a mail states the deadline and links to its page, as text and as HTML', async () => {
  const server = await useMailServer();
  const client = await bank.addClient();
  await bank.present(presentmentCsv(client.account, [{ serial: 1 }]));

  await deliverMail();

  const { email } = await db().user.findUniqueOrThrow({ where: { id: client.user.id } });
  expect(server.received).toMatchObject([
    {
      from: { name: 'Lakeshore Bank Positive Pay', address: 'alerts@bank.example.com' },
      to: [{ address: email }],
      subject: '1 exception needs a decision by Friday, November 27 at 12:00 PM CST',
    },
  ]);
  for (const part of [server.received[0].text, server.received[0].html]) {
    expect(part).toContain('Friday, November 27 at 12:00 PM CST');
    expect(part).toContain('http://127.0.0.1:3000/exceptions');
    expect(part).not.toContain(client.account);
  }
  expect(await outbox()).toMatchObject([{ state: 'sent' }]);
});

test("a file's name stays text, and gives away no account number", async () => {
  const server = await useMailServer();
  const { user, account } = await bank.addClient();
  await upload(user, issueCsv(account, [{ serial: 1 }]), { name: `<b>${account}\r\nBcc: x@example.com` });

  await deliverMail();

  const [mail] = server.received;
  expect(mail.subject).toBe(`“<b>••${account.slice(-4)} Bcc: x@example.com” was processed`);
  expect(mail.bcc).toBeUndefined();
  expect(mail.html).not.toContain('<b>');
  expect(JSON.stringify(mail)).not.toContain(account);
});

test('a cause that is rolled back sends nothing', async () => {
  const server = await useMailServer();
  const { file } = await causeMail();
  await db().alert.deleteMany();

  const queuedWithin = await rehearse(async () => {
    await announce({ type: 'issue_file_finished', fileId: file.id });
    return db().mail.count();
  });
  await deliverMail();

  expect(queuedWithin).toBe(1);
  expect(server.received).toEqual([]);
  expect(await outbox()).toEqual([]);
});

test('mail waits out a server that is down, on real time, and then arrives once', async () => {
  const server = await useMailServer();
  await server.stop();
  await causeMail();

  await deliverMail();
  expect(await outbox()).toMatchObject([
    { state: 'queued', lastFailure: expect.stringContaining('ECONNREFUSED') },
  ]);

  await server.start();
  await vi.waitFor(
    async () => {
      await deliverMail();
      expect(await outbox()).toMatchObject([{ state: 'sent' }]);
    },
    { timeout: 20_000, interval: 250 },
  );
  await deliverAfterThePause();
  expect(server.received).toHaveLength(1);
});

test('a server that cannot be reached is not tried for each mail of a long queue', async () => {
  const server = await useMailServer();
  await server.stop();
  for (let count = 0; count < 4; count++) await causeMail();

  await deliverMail();

  expect((await outbox()).map(({ attemptCount }) => attemptCount).sort()).toEqual([0, 1, 1, 1]);
});

test('two workers never send the same mail', async () => {
  const server = await useMailServer();
  for (let count = 0; count < 4; count++) await causeMail();

  await Promise.all([deliverMail(), deliverMail()]);

  const addresses = server.received.map(({ to }) => to[0].address);
  expect(addresses).toHaveLength(4);
  expect(new Set(addresses).size).toBe(4);
});

/** A server that has taken in each mail, and does something else before it says so. */
function beforeAccepting(step): SMTPServerOptions {
  return { onData: (stream, _session, done) => stream.resume().on('end', () => step().then(() => done())) };
}

test('a mail is claimed for under a minute, again and again while it is being sent', async () => {
  const slow = vi.fn(() => accepted);
  let accept;
  const accepted = new Promise((resolve) => (accept = resolve));
  await useMailServer(beforeAccepting(slow));
  await causeMail();
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
  onTestFinished(() => void vi.useRealTimers());
  const claimed = async () =>
    (await pool().query(`SELECT FROM mails WHERE next_attempt_at BETWEEN now() AND now() + '30 seconds'`))
      .rowCount;

  const delivering = deliverMail();
  await expect.poll(() => slow).toHaveBeenCalled();
  expect(await claimed()).toBe(1);
  await db().mail.updateMany({ data: { nextAttemptAt: new Date(0) } });
  vi.advanceTimersByTime(10_000);
  await expect.poll(claimed).toBe(1);
  accept();
  await delivering;

  expect(slow).toHaveBeenCalledOnce();
  expect(await outbox()).toMatchObject([{ state: 'sent', attemptCount: 1 }]);
});

test('a mail whose sending ends in an outage is recorded afterwards, and not sent again', async () => {
  await pool().query(`
    CREATE SEQUENCE tries;
    CREATE FUNCTION lose_connection() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
      IF nextval('tries') <= 2 THEN PERFORM pg_terminate_backend(pg_backend_pid()), pg_sleep(10); END IF;
      RETURN NEW;
    END $$;
    CREATE TRIGGER outage BEFORE UPDATE OF state ON mails FOR EACH ROW EXECUTE FUNCTION lose_connection()`);
  onTestFinished(async () => void (await pool().query('DROP TRIGGER outage ON mails')));
  const server = await useMailServer();
  await causeMail();

  await deliverMail();
  await deliverAfterThePause();

  expect(server.received).toHaveLength(1);
  expect(await outbox()).toMatchObject([{ state: 'sent' }]);
});

test('a mail that does go twice has one Message-ID, which no other has', async () => {
  const server = await useMailServer();
  for (let count = 0; count < 2; count++) await causeMail();
  await deliverMail();

  await db().mail.updateMany({ data: { state: 'queued' } });
  await deliverAfterThePause();

  expect(server.received).toHaveLength(4);
  expect(new Set(server.received.map(({ messageId }) => messageId)).size).toBe(2);
});

test('a worker that is asked to stop finishes the mail in hand, and takes no more', async () => {
  const stop = new AbortController();
  await useMailServer(beforeAccepting(async () => stop.abort()));
  for (let count = 0; count < 4; count++) await causeMail();

  await deliverMail(stop.signal);

  const outcomes = (await outbox()).map(({ state, attemptCount }) => `${state} ${attemptCount}`);
  expect(outcomes.sort()).toEqual(['queued 0', 'sent 1', 'sent 1', 'sent 1']);
});

test('an address that is refused for good fails at once', async () => {
  await useMailServer(refusing(550));
  await causeMail();

  await deliverMail();

  expect(await outbox()).toMatchObject([
    { state: 'failed', attemptCount: 1, lastFailure: expect.stringContaining('550') },
  ]);
});

test('a mail that is put off fails when its attempts run out', async () => {
  await useMailServer(refusing(451));
  await causeMail();
  await deliverMail();
  expect(await outbox()).toMatchObject([{ state: 'queued' }]);

  await db().mail.updateMany({ data: { attemptCount: MAIL_ATTEMPTS - 1 } });
  await deliverAfterThePause();

  expect(await outbox()).toMatchObject([{ state: 'failed' }]);
});

test('a password is never sent without encryption', async () => {
  const onAuth = vi.fn();
  const server = await useMailServer({ allowInsecureAuth: true, onAuth });
  vi.stubEnv('SMTP_URL', `smtp://bank:secret@127.0.0.1:${server.port}`);
  await causeMail();

  await deliverMail();

  expect(onAuth).not.toHaveBeenCalled();
  expect(await outbox()).toMatchObject([
    { state: 'queued', lastFailure: expect.stringContaining('STARTTLS') },
  ]);
});

test('a reminder that its cutoff overtook is not sent', async () => {
  const server = await useMailServer();
  const client = await bank.addClient();
  await bank.present(presentmentCsv(client.account, [{ serial: 1 }]));
  await bank.setClock('2026-11-27T17:30:00Z');
  await bank.setClock('2026-11-27T18:00:00Z');

  await deliverMail();

  expect(server.received.map(({ subject }) => subject).join()).not.toContain('Reminder');
  expect((await listOutbox(bank.admin, { state: 'expired' })).data[0].subject).toContain('Reminder');
});

test('without a server mail is kept, where only a bank admin sees it', async () => {
  vi.stubEnv('SMTP_URL', '');
  const { user } = await causeMail();

  await deliverMail();

  expect(await outbox()).toMatchObject([{ state: 'kept' }]);
  for (const actor of [user, await bank.addUser({ role: 'bank_operator' })]) {
    await expect(listOutbox(actor, {})).rejects.toMatchObject({ kind: 'forbidden' });
  }
});

test('the demo sends nothing even with a server, and shows a visitor their own mail', async () => {
  const server = await useMailServer();
  await db().bank.updateMany({ data: { mode: 'demo' } });
  onTestFinished(async () => void (await db().bank.updateMany({ data: { mode: 'sandbox' } })));
  const [visitor, stranger] = [await causeMail(), await causeMail()];

  await deliverMail();

  const { data: own } = await listOutbox(visitor.user, {});
  expect(server.received).toEqual([]);
  expect(own).toMatchObject([{ state: 'kept' }]);
  expect((await getMail(visitor.user, own[0].id)).text).toContain(visitor.file.id);
  await expect(getMail(stranger.user, own[0].id)).rejects.toMatchObject({ kind: 'not_found' });
});
