import { createHash } from 'node:crypto';
import { createTransport, type Transporter } from 'nodemailer';
import SMTPTransport from 'nodemailer/lib/smtp-transport/index.js';
import { z } from 'zod';
import { findBank } from '@/lib/bank/get-bank';
import { log } from '@/lib/core/log';
import { runtimeSettings } from '@/lib/core/settings';
import { pause } from '@/lib/core/waiting';
import { isOutage } from '@/lib/db/postgres-errors';
import {
  type ClaimedMail,
  claimMail,
  hasExpired,
  keepingClaim,
  keepQueuedMail,
  retryMailLater,
  settleMail,
} from './mail-queue';
import { type MailServer, mailServerOf } from './mail-server';
import { unsealedContent, withoutLinks } from './sign-in-mail';
import { writeMail } from './write-mail';

const CONNECTIONS = 3;
const SILENCE_MILLISECONDS = 15_000;
const FAILURE_CHARACTERS = 300;
const OUTAGE_PAUSE_SECONDS = 0.25;

/** Only this is final. A refused sign-in or sender is the installation's fault, and someone can mend it. */
const refusedForGoodSchema = z.object({
  command: z.enum(['RCPT TO', 'DATA']),
  responseCode: z.int().min(500),
});

const unreachableSchema = z.object({ command: z.literal('CONN') });

function connectTo({ url, from }: MailServer): Transporter {
  const transport = new SMTPTransport({
    url,
    // Otherwise a password would cross in the clear to a server that offers no encryption.
    requireTLS: new URL(url).password !== '',
    dnsTimeout: SILENCE_MILLISECONDS,
    connectionTimeout: SILENCE_MILLISECONDS,
    greetingTimeout: SILENCE_MILLISECONDS,
    socketTimeout: SILENCE_MILLISECONDS,
  });
  return createTransport(transport, { from, headers: { 'Auto-Submitted': 'auto-generated' } });
}

/** The same at every attempt, so that a mailbox can drop a repeat. An ID alone is used again after a restore. */
function messageIdOf({ id, alert }: ClaimedMail): string {
  const name = createHash('sha256')
    .update(`${id} ${alert.userId} ${alert.raisedAt.toISOString()}`)
    .digest('hex');
  return `<${name.slice(0, 32)}@${new URL(runtimeSettings().publicUrl).hostname}>`;
}

/** Waits out an outage, because a mail that is not recorded as sent goes again. */
async function recordSent(mail: ClaimedMail, stop: AbortSignal): Promise<void> {
  for (;;) {
    try {
      await settleMail(mail, 'sent');
      return;
    } catch (error) {
      if (!isOutage(error) || stop.aborted) throw error;
      await pause(OUTAGE_PAUSE_SECONDS, stop);
    }
  }
}

/** False when the server could not be reached, so that a long queue is not tried in vain. */
async function attempt(
  mail: ClaimedMail,
  transport: Transporter,
  bankName: string,
  stop: AbortSignal,
): Promise<boolean> {
  if (await hasExpired(mail)) {
    await settleMail(mail, 'expired');
    return true;
  }
  try {
    const message = {
      to: mail.address,
      messageId: messageIdOf(mail),
      ...writeMail(unsealedContent(mail), bankName),
    };
    await keepingClaim(mail, () => transport.sendMail(message));
  } catch (error) {
    const failure = withoutLinks(error instanceof Error ? error.message : String(error)).slice(
      0,
      FAILURE_CHARACTERS,
    );
    log.warn({ mailId: String(mail.id), failure }, 'A mail could not be sent');
    if (refusedForGoodSchema.safeParse(error).success) await settleMail(mail, 'failed', failure);
    else await retryMailLater(mail, failure);
    return !unreachableSchema.safeParse(error).success;
  }
  await recordSent(mail, stop);
  return true;
}

/** Sends all the mail that is due. A worker that dies between sending and recording sends that one twice. */
export async function deliverMail(stop = new AbortController().signal): Promise<void> {
  const bank = await findBank();
  if (!bank) return;
  const server = mailServerOf(bank);
  if (!server) return keepQueuedMail();

  const transport = connectTo(server);
  const inHand = new Set<bigint>();
  const sendUntilNoneIsDue = async (): Promise<void> => {
    while (!stop.aborted) {
      const mail = await claimMail(inHand);
      if (!mail) return;
      inHand.add(mail.id);
      if (!(await attempt(mail, transport, bank.name, stop).finally(() => inHand.delete(mail.id)))) return;
    }
  };
  const senders = Array.from({ length: CONNECTIONS }, sendUntilNoneIsDue);
  // One sender's fault must not end the run, and so begin the next, while another still has a mail in hand.
  await Promise.allSettled(senders);
  await Promise.all(senders);
}
