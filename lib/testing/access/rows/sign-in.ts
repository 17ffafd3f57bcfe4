import { createAccessLink } from '@/lib/access/access-links';
import { db } from '@/lib/db/client';
import { formOf } from '../../server-actions';
import { ANYONE, ITS_HOLDER, NO_ONE, SIGNED_IN } from '../callers';
import { enrol, offerAuthenticator, PASSWORD } from '../people';

const CONFIRMED = { currentPassword: PASSWORD };
const NEW_PASSWORD = 'a quite different phrase';

/** A password is judged outside any transaction, so that a wrong try stays counted. */
const BY_PASSWORD = { commits: true };
const WHILE_ENROLLED = { ...BY_PASSWORD, arrange: ({ person }) => enrol(person) };
const ONCE_OFFERED = { arrange: ({ person }) => offerAuthenticator(person) };

export const api = [
  ['GET /profile', SIGNED_IN],
  ['PUT /profile/password', SIGNED_IN, { ...CONFIRMED, password: NEW_PASSWORD }, BY_PASSWORD],
  ['PUT /profile/second-factor/offer', SIGNED_IN, CONFIRMED, BY_PASSWORD],
  ['PUT /profile/second-factor', SIGNED_IN, { code: '{code}' }, ONCE_OFFERED],
  ['DELETE /profile/second-factor', SIGNED_IN, CONFIRMED, WHILE_ENROLLED],
  ['PUT /profile/recovery-codes', SIGNED_IN, CONFIRMED, WHILE_ENROLLED],
  ['GET /profile/sessions', SIGNED_IN],
  ['DELETE /profile/sessions', SIGNED_IN],
  ['DELETE /profile/sessions/{session}', ITS_HOLDER],
  ['GET /profile/activity', SIGNED_IN],
  ['PUT /profile/activity', SIGNED_IN],
];

export const pages = [
  ['/profile', SIGNED_IN],
  ['/sign-in', ANYONE],
  ['/sign-in/forgot', ANYONE],
  ['/welcome/unknown', ANYONE],
  // Only for someone halfway through signing in.
  ['/sign-in/second-step', NO_ONE, /^307 \/sign-in/],
  // This bank has no identity provider.
  ['/sign-in/sso', NO_ONE, /^404/],
  ['/api/auth/callback/oidc', NO_ONE, /^404/],
];

const CHOSEN = { password: NEW_PASSWORD, repeat: NEW_PASSWORD };
const SECOND_BANK = {
  name: 'Second Bank',
  routingNumber: '123456780',
  timeZone: 'America/Chicago',
  cutoffTime: '12:00',
};
const SECOND_ADMIN = { adminName: 'Second Admin', adminEmail: 'second@example.com', ...CHOSEN };

const withForm = (fields) => ({ parameters: [formOf(fields)] });
const tokenFor = async ({ id }) => (await createAccessLink(id)).split('/').at(-1);

const nothing = () => ({ parameters: [] });
const ownEmail = ({ person }) => withForm({ email: person.email });
const rightPassword = ({ person }) => withForm({ email: person.email, password: PASSWORD });
const wrongPassword = ({ person }) => withForm({ email: person.email, password: NEW_PASSWORD });
const ownLink = async ({ person }) => ({ parameters: [await tokenFor(person), formOf(CHOSEN)] });
const noLink = () => ({ parameters: ['unknown', formOf(CHOSEN)] });
const secondBank = async ({ person }) => ({
  parameters: [await tokenFor(person), formOf({ ...SECOND_BANK, ...SECOND_ADMIN })],
});

async function codeOwed({ person, signIn }) {
  const code = await enrol(person);
  return { ...withForm(code), cookie: await signIn() };
}

async function enrolmentOwed({ person, signIn }) {
  await db().bank.updateMany({ data: { secondFactorRule: 'everyone' } });
  const cookie = await signIn();
  return { ...withForm(await offerAuthenticator(person)), cookie };
}

export const actions = [
  ['signInWithPassword', ANYONE, rightPassword],
  ['signInWithPassword', NO_ONE, wrongPassword, /do not match/],
  ['signInWithCode', SIGNED_IN, codeOwed, /sign-in has ended/],
  ['enrolWithCode', SIGNED_IN, enrolmentOwed, /sign-in has ended/],
  ['askForReset', ANYONE, ownEmail],
  ['leave', ANYONE, nothing],
  ['choosePassword', ANYONE, ownLink],
  ['choosePassword', NO_ONE, noLink, /has been used or has expired/],
  ['setUpBank', NO_ONE, secondBank, /already/],
];
