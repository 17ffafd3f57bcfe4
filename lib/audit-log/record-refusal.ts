import { isDeepStrictEqual } from 'node:util';
import type { Actor } from '@/lib/access/actor';
import { recordAudit } from '@/lib/audit/record-audit';
import type { Refusal } from '@/lib/core/errors';
import { LIMITS } from '@/lib/core/limits';
import { log } from '@/lib/core/log';
import { db, transaction } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import { lockName } from '@/lib/db/locks';
import { readPath, withoutLongNumbers } from './redact';

interface Attempt {
  method: string;
  path: string;
}

const MINUTE_MILLISECONDS = 60_000;
const DAY_MILLISECONDS = 24 * 60 * MINUTE_MILLISECONDS;

/** A control held, or an admin learnt that an address has an account. Other conflicts are lost races and slips. */
const CONTROLS = new Set([
  'past_cutoff',
  'has_final_outcome',
  'account_closed',
  'last_admin',
  'email_in_use',
]);

function isNotable({ kind, code }: Refusal, namesRecord: boolean): boolean {
  return kind === 'forbidden' || (code === 'not_found' && namesRecord) || CONTROLS.has(code);
}

async function record(actor: Actor, refusal: Refusal, { method, path }: Attempt): Promise<void> {
  const { shown, recordId } = readPath(path);
  if (!isNotable(refusal, recordId !== null)) return;
  const after = { request: `${method} ${shown}`, refusalCode: refusal.code };

  await transaction(async () => {
    await lockName(`refusals of ${actor.id}`);
    const now = (await currentTime()).getTime();
    const earlier = await db().auditEntry.findMany({
      where: { subjectType: 'refusal', actorId: actor.id, at: { gt: new Date(now - DAY_MILLISECONDS) } },
      select: { at: true, after: true },
    });
    const repeatsSince = now - LIMITS.auditRepeatMinutes * MINUTE_MILLISECONDS;
    const isRepeat = earlier.some(
      (entry) => entry.at.getTime() > repeatsSince && isDeepStrictEqual(entry.after, after),
    );
    if (isRepeat || earlier.length > LIMITS.refusalsPerDay) return;

    const about = { subjectId: recordId ?? '', clientId: actor.clientId };
    const tried = method === 'GET' ? 'Was refused a page or record' : 'Was refused a change';
    await recordAudit(
      actor,
      earlier.length < LIMITS.refusalsPerDay
        ? {
            ...about,
            action: 'refusal.given',
            summary: `${tried}: “${withoutLongNumbers(refusal.message)}”`,
            after,
          }
        : {
            ...about,
            action: 'refusal.limit_reached',
            summary: `Was refused more than ${LIMITS.refusalsPerDay} times in a day, and further refusals are not listed`,
            after,
          },
    );
  });
}

/**
 * Call it once the refused work has rolled back. It goes in the actor's own chain, whoever owns the record,
 * and is bounded, since nothing ever leaves the log. It never throws: the refusal is the caller's answer.
 */
export async function recordRefusal(actor: Actor, refusal: Refusal, attempt: Attempt): Promise<void> {
  try {
    await record(actor, refusal, attempt);
  } catch (error) {
    log.error({ err: error }, 'A refusal could not be recorded');
  }
}
