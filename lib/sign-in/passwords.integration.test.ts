import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { findAccessLink } from '@/lib/access/access-links';
import { actorForSession } from '@/lib/access/identify-session';
import { db } from '@/lib/db/client';
import { listAlerts } from '@/lib/notifications/list-alerts';
import { getMail, listOutbox } from '@/lib/notifications/list-outbox';
import { deliverMail } from '@/lib/notifications/mail/deliver-mail';
import { withoutLinks } from '@/lib/notifications/mail/sign-in-mail';
import { openBank } from '@/lib/testing/bank';
import { useDatabase } from '@/lib/testing/database';
import { openMailServer } from '@/lib/testing/mail-server';
import { addPerson, callAs, CONFIRMED, mailTo, minutesAgo, PASSWORD } from '@/lib/testing/sign-in';
import { acceptInvitation } from './accept-invitation';
import { requestReset } from './request-reset';
import { sendAccessLink } from './send-link';
import { refuseWeakPassword } from './weak-passwords';

useDatabase();

let bank;
beforeAll(async () => {
  bank = await openBank();
});

const NEW_PASSWORD = 'quite another password';
const RESET = 'Reset your Positive Pay password';
const tokenIn = (text) => /\/welcome\/([\w-]+)/.exec(text)?.[1];

test.each([
  ['Password1234!', 'too common'],
  ['passwordpassword', 'too common'],
  ['123456789012', 'too common'],
  ['qwertyuiopasdf', 'too common'],
  ['abababababab', 'too common'],
  ['Pat.Lee@example.com', 'email address'],
  ['pat.lee2026!!', 'email address'],
])('%s is refused: %s', async (password, cause) => {
  await expect(refuseWeakPassword(password, 'pat.lee@example.com')).rejects.toThrow(cause);
});

test.each(['correct horse battery', '839201746553', 'зимний вечер у реки'])(
  '%s is accepted',
  async (password) => {
    await expect(refuseWeakPassword(password, 'pat.lee@example.com')).resolves.toBeUndefined();
  },
);

test('changing a password takes the current one, signs out other browsers and is told by mail', async () => {
  const { id, session, signIn } = await addPerson(bank);
  const other = await signIn();
  const change = (body) => callAs(session, 'PUT', '/profile/password', { ...CONFIRMED, ...body });
  expect((await change({ currentPassword: 'mistyped', password: NEW_PASSWORD })).errors).toHaveProperty(
    'currentPassword',
  );
  for (const password of ['short', 'password1234', PASSWORD]) {
    expect((await change({ password })).errors).toHaveProperty('password');
  }

  expect(await change({ password: NEW_PASSWORD })).toEqual({ status: 200 });
  expect(await actorForSession(session)).toMatchObject({ id });
  expect([await actorForSession(other), await signIn()]).toEqual([null, null]);
  expect(await signIn(NEW_PASSWORD)).not.toBeNull();
  expect((await mailTo(id)).at(-1)).toBe('Your password was changed');
});

test("without a mail server, a request for a reset leaves an admin's link alone", async () => {
  const { id, email } = await addPerson(bank);
  const { url, mailed } = await sendAccessLink(id, 'reset');
  await requestReset(email);
  expect(mailed).toBe(false);
  expect(await findAccessLink(tokenIn(url))).not.toBeNull();
});

test("a mailed link cannot be read in the database, the alerts or the outbox, but for the demo's", async () => {
  const { id, actor } = await addPerson(bank);
  const token = tokenIn((await sendAccessLink(id, 'reset')).url);
  const [latest] = (await listOutbox(bank.admin, {})).data;
  const [{ stored }] = await db().$queryRaw`
    SELECT string_agg(mails::text || alerts::text, '') AS stored FROM mails JOIN alerts USING (id)`;
  const shown = await getMail(bank.admin, latest.id);
  expect(shown.subject).toBe(RESET);
  expect(JSON.stringify([stored, shown, await listAlerts(actor, {})])).not.toContain(token);
  expect(withoutLinks(`550 Blocked: http://bank.example/welcome/${token}`)).not.toContain(token);

  await db().bank.updateMany({ data: { mode: 'demo' } });
  expect(tokenIn((await getMail(actor, latest.id)).text)).toBe(token);
  await db().bank.updateMany({ data: { mode: 'sandbox' } });
});

describe('a forgotten password', () => {
  let mailServer;
  beforeAll(async () => {
    await deliverMail();
    mailServer = await openMailServer();
    for (const [name, value] of Object.entries<string>(mailServer.settings)) vi.stubEnv(name, value);
  });
  afterAll(async () => {
    vi.unstubAllEnvs();
    await mailServer.stop();
  });

  async function askForLink(email) {
    await requestReset(email);
    await deliverMail();
    return tokenIn(
      mailServer.received.findLast(({ subject, to }) => subject === RESET && to[0].address === email).text,
    );
  }

  test('is reset by the latest link, once, which ends every session', async () => {
    const { email, session, signIn } = await addPerson(bank);
    const [older, token] = [await askForLink(email), await askForLink(email)];
    await expect(acceptInvitation(older, NEW_PASSWORD)).rejects.toMatchObject({ code: 'link_expired' });
    await expect(acceptInvitation(token, 'password1234')).rejects.toThrow('too common');

    await acceptInvitation(token, NEW_PASSWORD);
    await expect(acceptInvitation(token, PASSWORD)).rejects.toMatchObject({ code: 'link_expired' });
    expect(await actorForSession(session)).toBeNull();
    expect(await signIn(NEW_PASSWORD)).not.toBeNull();
    expect(await db().mail.count({ where: { state: 'sent', sealedPath: { not: null } } })).toBe(0);
  });

  test('gets three links of an hour each, however many are asked for at once', async () => {
    const { id, email } = await addPerson(bank);
    await Promise.all(Array.from({ length: 8 }, () => requestReset(email)));
    expect((await mailTo(id)).filter((title) => title === RESET)).toHaveLength(3);
    const links = await db().accessLink.findMany({ where: { userId: id } });
    expect(links.map(({ expiresAt }) => expiresAt <= minutesAgo(-60))).toEqual([true]);
  });

  test('gets none for an unknown address, a disabled user or an open invitation', async () => {
    const disabled = await addPerson(bank);
    await db().user.update({ where: { id: disabled.id }, data: { disabledAt: new Date() } });
    const invited = await db().user.findUnique({
      where: { id: (await bank.addUser({ role: 'teller' })).id },
    });
    const before = await db().mail.count();
    for (const email of ['nobody@example.com', disabled.email, invited.email]) await requestReset(email);
    expect(await db().mail.count()).toBe(before);
  });
});
