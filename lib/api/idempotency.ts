import { createHash } from 'node:crypto';
import type { Actor } from '@/lib/access/actor';
import { seal, unseal } from '@/lib/access/secrets';
import { conflict, invalid } from '@/lib/core/errors';
import { LIMITS } from '@/lib/core/limits';
import { db, transaction } from '@/lib/db/client';
import { lockName } from '@/lib/db/locks';

const PURPOSE = 'remembered answers';

/**
 * Does `work` once for each Idempotency-Key. The answer is stored in the work's own transaction, so no
 * crash can leave one without the other. A refusal changes nothing, and so is not remembered.
 */
export function once<Answer>(
  actor: Actor,
  request: Request,
  input: unknown,
  work: () => Promise<Answer>,
): Promise<Answer> {
  const key = request.headers.get('idempotency-key');
  if (key === null || request.method !== 'POST') return work();
  if (key === '' || key.length > LIMITS.idempotencyKeyCharacters) {
    throw invalid(
      'Idempotency-Key',
      `An Idempotency-Key has 1 to ${LIMITS.idempotencyKeyCharacters} characters.`,
    );
  }
  const fingerprint = createHash('sha256')
    .update(JSON.stringify([new URL(request.url).pathname, input]))
    .digest('hex');

  return transaction(async () => {
    await lockName(`idempotency:${actor.id}:${key}`);
    const remembered = await db().rememberedAnswer.findFirst({ where: { actorId: actor.id, key } });
    if (remembered) {
      if (remembered.fingerprint === fingerprint)
        return JSON.parse(unseal(PURPOSE, remembered.answer)) as Answer;
      throw conflict(
        'idempotency_key_reused',
        'That Idempotency-Key was already used for a different request.',
      );
    }
    const answer = await work();
    await db().rememberedAnswer.create({
      data: {
        actorId: actor.id,
        key,
        fingerprint,
        answer: seal(PURPOSE, JSON.stringify(answer)),
        expiresAt: new Date(Date.now() + LIMITS.idempotencyKeyHours * 3_600_000),
      },
    });
    return answer;
  });
}

export async function forgetOldAnswers(): Promise<void> {
  await db().rememberedAnswer.deleteMany({ where: { expiresAt: { lt: new Date() } } });
}
