import { seal, unseal } from '@/lib/access/secrets';
import { db } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import type { Alert, Mail } from '@/lib/db/generated/client';
import type { SignInAlertKind } from '../alert-kinds';
import { type AlertContent, toAlertContent } from '../alert-view';

const PURPOSE = 'mailed links';

interface SignInMail {
  kind: SignInAlertKind;
  title: string;
  message: string;
  /** Where the link leads for the recipient alone. Whoever else reads the mail is led to the profile page. */
  secretPath?: string;
}

/** Queues mail about a person's own sign-in, in the open transaction. */
export async function queueSignInMail(
  user: { id: string; email: string },
  { secretPath, ...content }: SignInMail,
): Promise<void> {
  const sealedPath = secretPath === undefined ? null : seal(PURPOSE, secretPath);
  await db().alert.create({
    data: {
      ...content,
      userId: user.id,
      facts: [],
      path: '/profile',
      inProduct: false,
      raisedAt: await currentTime(),
      mail: { create: { address: user.email, sealedPath } },
    },
  });
}

/** The mail as its recipient reads it. */
export function unsealedContent({ alert, sealedPath }: Mail & { alert: Alert }): AlertContent {
  return { ...toAlertContent(alert), ...(sealedPath !== null && { path: unseal(PURPOSE, sealedPath) }) };
}

/** A mail server that refuses a message may quote its link, and the outbox shows what the server said. */
export function withoutLinks(failure: string): string {
  return failure.replace(/\/welcome\/\S+/g, '/welcome/…');
}
