import { invalid } from '@/lib/core/errors';

/** Each is doubled, since people carry on from its start. */
const RUNS = ['0123456789', 'abcdefghijklmnopqrstuvwxyz', 'qwertyuiopasdfghjklzxcvbnm'].map((run) =>
  run.repeat(2),
);
const FEWEST_DIFFERENT_CHARACTERS = 5;

/** Few listed passwords are long enough to be chosen as they are, so the usual ways to stretch one are undone. */
function stemsOf(password: string): string[] {
  const unpadded = password.replace(/^\P{L}+|\P{L}+$/gu, '');
  return [password, unpadded].flatMap((text) => [text, text.replace(/^(.+?)\1+$/, '$1')]);
}

/** The list is large and seldom needed, so it loads on first use. */
async function isCommon(password: string): Promise<boolean> {
  const { dictionary } = await import('@zxcvbn-ts/language-common');
  return (
    new Set(password).size < FEWEST_DIFFERENT_CHARACTERS ||
    RUNS.some((run) => run.includes(password)) ||
    stemsOf(password).some((stem) => dictionary['passwords-common'].includes(stem))
  );
}

export async function refuseWeakPassword(given: string, email: string): Promise<void> {
  const password = given.normalize('NFKC').toLowerCase();
  const mailbox = email.slice(0, email.lastIndexOf('@'));
  if (password.includes(email) || stemsOf(password).includes(mailbox)) {
    throw invalid('password', 'Choose a password that is not made from your email address.');
  }
  if (await isCommon(password)) {
    throw invalid('password', 'That password is too common. Try a few unrelated words.');
  }
}
