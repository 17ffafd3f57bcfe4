import { doublingPause } from '@/lib/core/waiting';
import { db } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import type { Prisma } from '@/lib/db/generated/client';

export type ClaimedMail = Prisma.MailGetPayload<{ include: { alert: true } }>;

/** Longer than an attempt takes. If the worker dies, the mail is due again after this. */
const CLAIM_SECONDS = 120;
/** Mail goes within a minute of its server's return, and these attempts span about a day. */
const RETRY_PAUSE_SECONDS = { shortest: 5, longest: 45 };
export const MAIL_ATTEMPTS = 2000;

/** Takes the mail that has been due the longest. No other worker gets it meanwhile. */
export async function claimMail(): Promise<ClaimedMail | null> {
  const [claimed] = await db().$queryRaw<{ id: bigint }[]>`
    UPDATE mails SET attempt_count = attempt_count + 1,
      next_attempt_at = clock_timestamp() + make_interval(secs => ${CLAIM_SECONDS})
    WHERE id = (
      SELECT id FROM mails WHERE state = 'queued' AND next_attempt_at <= now()
      ORDER BY next_attempt_at, id LIMIT 1 FOR UPDATE SKIP LOCKED)
    RETURNING id`;
  return claimed ? db().mail.findUnique({ where: claimed, include: { alert: true } }) : null;
}

export async function hasExpired({ expiresAt }: ClaimedMail): Promise<boolean> {
  return expiresAt !== null && expiresAt <= (await currentTime());
}

export async function settleMail(
  { id }: ClaimedMail,
  state: 'sent' | 'expired' | 'failed',
  lastFailure?: string,
): Promise<void> {
  await db().mail.updateMany({ where: { id }, data: { state, lastFailure, sealedPath: null } });
}

export async function retryMailLater(mail: ClaimedMail, failure: string): Promise<void> {
  if (mail.attemptCount >= MAIL_ATTEMPTS) return settleMail(mail, 'failed', failure);
  const pauseSeconds = doublingPause(mail.attemptCount, RETRY_PAUSE_SECONDS);
  await db().$executeRaw`
    UPDATE mails SET last_failure = ${failure},
      next_attempt_at = clock_timestamp() + make_interval(secs => ${pauseSeconds})
    WHERE id = ${mail.id}`;
}

export async function keepQueuedMail(): Promise<void> {
  await db().$executeRaw`UPDATE mails SET state = 'kept' WHERE state = 'queued'`;
}
