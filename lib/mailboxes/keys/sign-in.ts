import { type Actor, type Author, SYSTEM } from '@/lib/access/actor';
import { actorForSshKey } from '@/lib/access/identify';
import { noteKeyUse } from '@/lib/access/note-key-use';
import { type AuditEvent, recordAudit } from '@/lib/audit/record-audit';
import { LIMITS } from '@/lib/core/limits';
import { log } from '@/lib/core/log';
import { currentRequest } from '@/lib/core/request-scope';
import { db, transaction } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import type { Mailbox } from '@/lib/db/generated/client';
import { lockName } from '@/lib/db/locks';
import { fingerprintOf } from './fingerprint';

const MINUTE_MILLISECONDS = 60_000;
const DAY_MINUTES = 24 * 60;

async function mailboxOf(userName: string): Promise<Mailbox | null> {
  return /^[a-z\d-]+$/.test(userName) ? db().mailbox.findUnique({ where: { userName } }) : null;
}

/** Whom a user name and a public key stand for. The caller has still to check the signature. */
export async function findKeyHolder(userName: string, publicKey: Buffer): Promise<Actor | null> {
  const mailbox = await mailboxOf(userName);
  return mailbox && actorForSshKey(mailbox.clientId, fingerprintOf(publicKey));
}

async function countWithin(minutes: number, event: AuditEvent, address?: string | null): Promise<number> {
  const at = { gt: new Date((await currentTime()).getTime() - minutes * MINUTE_MILLISECONDS) };
  return db().auditEntry.count({ where: { action: event.action, subjectId: event.subjectId, at, address } });
}

/** Programs poll, and nothing ever leaves the log, so a repeat from one address is not recorded. */
function recordSparingly(author: Author, event: AuditEvent, mostInADay?: number): Promise<void> {
  return transaction(async () => {
    await lockName(`sign-ins of ${event.subjectId}`);
    if ((await countWithin(LIMITS.auditRepeatMinutes, event, currentRequest()?.address ?? null)) > 0) return;
    if (mostInADay !== undefined && (await countWithin(DAY_MINUTES, event)) >= mostInADay) return;
    await recordAudit(author, event);
  });
}

export async function recordSignIn(actor: Actor): Promise<void> {
  noteKeyUse(actor.id, null);
  await recordSparingly(actor, {
    action: 'api_key.signed_in',
    subjectId: actor.id,
    clientId: actor.clientId,
    summary: 'Signed in by SFTP',
  });
}

/** Scanners try every SSH port, so a user name that is nobody's goes to the server's log alone. */
export async function recordFailedSignIn(userName: string, publicKey: Buffer | undefined): Promise<void> {
  const mailbox = await mailboxOf(userName);
  log.info({ address: currentRequest()?.address, mailbox: mailbox?.userName }, 'An SFTP sign-in was refused');
  if (!mailbox) return;
  const event: AuditEvent = {
    action: 'mailbox.sign_in_failed',
    subjectId: mailbox.id,
    clientId: mailbox.clientId,
    summary: `Refused an SFTP sign-in as “${userName}”${publicKey ? '' : ', which offered no key'}`,
    after: publicKey && { sshFingerprint: fingerprintOf(publicKey) },
  };
  await recordSparingly(SYSTEM, event, LIMITS.refusalsPerDay);
}
