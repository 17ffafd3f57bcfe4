import { createAccessLink, voidAccessLinks } from '@/lib/access/access-links';
import { getBank } from '@/lib/bank/get-bank';
import { LIMITS } from '@/lib/core/limits';
import { db, transaction } from '@/lib/db/client';
import { lockName } from '@/lib/db/locks';
import { mailServerOf } from '@/lib/notifications/mail/mail-server';
import { queueSignInMail } from '@/lib/notifications/mail/sign-in-mail';

const LINKS = {
  invitation: {
    hours: LIMITS.accessLinkHours,
    title: 'You are invited to Positive Pay',
    message: `The link works once, within ${LIMITS.accessLinkHours} hours.`,
  },
  reset: {
    hours: LIMITS.resetLinkHours,
    title: 'Reset your Positive Pay password',
    message: `The link works once, within ${LIMITS.resetLinkHours * 60} minutes. If you did not ask for it, do nothing: your password stays as it is.`,
  },
};

/**
 * Mails a user a link with which to choose a password, and voids their older ones. `mailed` is false when
 * there is no mail server to take it. The caller authorises and audits.
 */
export function sendAccessLink(
  userId: string,
  purpose: keyof typeof LINKS,
): Promise<{ url: string; mailed: boolean }> {
  return transaction(async () => {
    const { hours, ...words } = LINKS[purpose];
    await lockName(`access links:${userId}`);
    const user = await db().user.findUniqueOrThrow({ where: { id: userId } });
    await voidAccessLinks(userId);
    const url = await createAccessLink(userId, hours);
    await queueSignInMail(user, { kind: 'access_link', ...words, secretPath: new URL(url).pathname });
    return { url, mailed: mailServerOf(await getBank()) !== null };
  });
}
