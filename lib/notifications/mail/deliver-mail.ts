import { createTransport, type Transporter } from 'nodemailer';
import SMTPTransport from 'nodemailer/lib/smtp-transport/index.js';
import { z } from 'zod';
import { findBank } from '@/lib/bank/get-bank';
import { log } from '@/lib/core/log';
import {
  type ClaimedMail,
  claimMail,
  hasExpired,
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

/** False when the server could not be reached, so that a long queue is not tried in vain. */
async function attempt(mail: ClaimedMail, transport: Transporter, bankName: string): Promise<boolean> {
  if (await hasExpired(mail)) {
    await settleMail(mail, 'expired');
    return true;
  }
  try {
    await transport.sendMail({ to: mail.address, ...writeMail(unsealedContent(mail), bankName) });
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
  await settleMail(mail, 'sent');
  return true;
}

/** Sends all the mail that is due. A worker that dies between sending and recording sends that one twice. */
export async function deliverMail(): Promise<void> {
  const bank = await findBank();
  if (!bank) return;
  const server = mailServerOf(bank);
  if (!server) return keepQueuedMail();

  const transport = connectTo(server);
  const sendUntilNoneIsDue = async (): Promise<void> => {
    for (let mail = await claimMail(); mail; mail = await claimMail())
      if (!(await attempt(mail, transport, bank.name))) return;
  };
  await Promise.all(Array.from({ length: CONNECTIONS }, sendUntilNoneIsDue));
}
