import { TOTP } from 'otpauth';
import { actorForSession } from '@/lib/access/identify-session';
import { handleApiRequest } from '@/lib/api/handle-request';
import { db } from '@/lib/db/client';
import { finishEnrolment, startEnrolment } from '@/lib/sign-in/enrol';
import { setPassword } from '@/lib/sign-in/set-password';
import { startSession } from '@/lib/sign-in/start-session';

export const PASSWORD = 'a long enough password';
export const CONFIRMED = { currentPassword: PASSWORD };

export const minutesAgo = (minutes) => new Date(Date.now() - minutes * 60_000);

/** The next step's code is good at once, so a test that has just used one need not wait. */
export const codeOf = (secret, stepsAhead = 0) =>
  new TOTP({ secret }).generate({ timestamp: Date.now() + stepsAhead * 30_000 });

export const outcomesOf = async (tries) =>
  (await Promise.allSettled(tries)).map(
    ({ value, reason }) => reason?.code ?? (value === null ? 'wrong' : 'done'),
  );

export const mailTo = async (userId) =>
  (await db().alert.findMany({ where: { userId, mail: { isNot: null } }, orderBy: { id: 'asc' } })).map(
    ({ title }) => title,
  );

/** A user with a password, who has signed in. */
export async function addPerson(bank, user: object = { role: 'teller' }) {
  const { id } = await bank.addUser(user);
  await setPassword(id, PASSWORD);
  const { email } = await db().user.findUnique({ where: { id } });
  const signIn = (password = PASSWORD) => startSession(email, password);
  const session = await signIn();
  return { id, email, signIn, session, actor: await actorForSession(session) };
}

export async function addEnrolledPerson(bank, user?: object) {
  const person = await addPerson(bank, user);
  const { secret } = await startEnrolment(person.actor, CONFIRMED);
  const usedCode = codeOf(secret);
  return { ...person, secret, usedCode, ...(await finishEnrolment(person.actor, usedCode)) };
}

/** Calls the API as a page does in this session. */
export async function callAs(session, method, path, body?: object, headers = {}) {
  const origin = process.env.PUBLIC_URL;
  const request = new Request(`${origin}/api/v1${path}`, {
    method,
    headers: { origin, ...headers },
    body: body && JSON.stringify(body),
  });
  const response = await handleApiRequest(request, () => actorForSession(session));
  return { status: response.status, ...(await response.json()) };
}
