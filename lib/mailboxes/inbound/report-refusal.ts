import type { Actor } from '@/lib/access/actor';
import { recordAudit } from '@/lib/audit/record-audit';
import type { Refusal } from '@/lib/core/errors';
import { LIMITS } from '@/lib/core/limits';
import { transaction } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import { fileError } from '@/lib/formats/problem';
import { findMailbox } from '../find-mailbox';
import { postResult } from '../outbound/post-result';
import type { Destination } from './destination';

/** Most SFTP programs show “Failure” and drop the reason, so it goes into a result file too. */
export function reportRefusal(actor: Actor, destination: Destination, refusal: Refusal): Promise<void> {
  return transaction(async () => {
    const mailbox = await findMailbox(actor.clientId);
    if (!mailbox) return;
    const name = Array.from(destination.name).slice(0, LIMITS.fileNameCharacters).join('');
    const result = {
      name,
      status: 'refused',
      summary: `Refused. ${refusal.message}`,
      id: null,
      receivedAt: await currentTime(),
      problemCount: 1,
    };
    await postResult(mailbox, result, [[fileError(refusal.code, refusal.message)]], { senderId: actor.id });
    await recordAudit(actor, {
      action: 'mailbox.upload_refused',
      subjectId: mailbox.id,
      clientId: mailbox.clientId,
      summary: `Sent “${name}” by SFTP, which was refused: “${refusal.message}”`,
      after: { refusalCode: refusal.code },
    });
  });
}
