import { log } from '@/lib/core/log';
import { doublingPause } from '@/lib/core/waiting';
import { db } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import type { Prisma } from '@/lib/db/generated/client';

export type ClaimedMail = Prisma.MailGetPayload<{ include: { alert: true } }>;

/** If the worker dies, the mail is due again after this. */
const CLAIM_SECONDS = 30;
const RENEW_EVERY_SECONDS = 10;
/** Mail goes within a minute of its server's return, and these attempts span about a day. */
const RETRY_PAUSE_SECONDS = { shortest: 5, longest: 45 };
export const MAIL_ATTEMPTS = 2000;

/**
 * Takes the mail that has been due the longest. No other worker gets it meanwhile. Those that the caller has
 * in hand are passed over, since an outage may have outlasted their claims.
 */
export async function claimMail(inHand: ReadonlySet<bigint>): Promise<ClaimedMail | null> {
  const [claimed] = await db().$queryRaw<{ id: bigint }[]>`
    UPDATE mails SET attempt_count = attempt_count + 1,
      next_attempt_at = clock_timestamp() + make_interval(secs => ${CLAIM_SECONDS})
    WHERE id = (
      SELECT id FROM mails WHERE state = 'queued' AND next_attempt_at <= now() AND id <> ALL (${[...inHand]}::bigint[])
      ORDER BY next_attempt_at, id LIMIT 1 FOR UPDATE SKIP LOCKED)
    RETURNING id`;
  return claimed ? db().mail.findUnique({ where: claimed, include: { alert: true } }) : null;
}

/** Changes nothing once the mail has been claimed anew. */
async function putOff({ id, attemptCount }: ClaimedMail, seconds: number, failure?: string): Promise<void> {
  await db().$executeRaw`
    UPDATE mails SET last_failure = coalesce(${failure ?? null}, last_failure),
      next_attempt_at = clock_timestamp() + make_interval(secs => ${seconds})
    WHERE id = ${id} AND attempt_count = ${attemptCount}`;
}

/** Keeps a claim for as long as a slow server takes. No renewal lands after this has returned. */
export async function keepingClaim<Result>(mail: ClaimedMail, work: () => Promise<Result>): Promise<Result> {
  let renewal = Promise.resolve();
  const timer = setInterval(() => {
    renewal = renewal
      .then(() => putOff(mail, CLAIM_SECONDS))
      .catch((error: unknown) =>
        log.warn({ error, mailId: String(mail.id) }, "A mail's claim was not renewed"),
      );
  }, RENEW_EVERY_SECONDS * 1000);
  try {
    return await work();
  } finally {
    clearInterval(timer);
    await renewal;
  }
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
  await putOff(mail, doublingPause(mail.attemptCount, RETRY_PAUSE_SECONDS), failure);
}

export async function keepQueuedMail(): Promise<void> {
  await db().$executeRaw`UPDATE mails SET state = 'kept' WHERE state = 'queued'`;
}
