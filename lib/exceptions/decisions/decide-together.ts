import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { idSchema } from '@/lib/core/inputs';
import { LIMITS } from '@/lib/core/limits';
import { transaction } from '@/lib/db/client';
import type { ExceptionView } from '../exception-view';
import { decideException, decisionSchema, versionSchema } from './decide-exception';

export const decideTogetherSchema = decisionSchema.omit({ version: true }).extend({
  items: z
    .array(z.strictObject({ id: idSchema, version: versionSchema }))
    .min(1, 'Choose at least one exception.')
    .max(LIMITS.decisionsTogether, `Decide at most ${LIMITS.decisionsTogether} at a time.`),
});

/** Decides all of them or none, since the person confirmed their count and total. */
export function decideTogether(
  actor: Actor,
  { items, ...decision }: z.infer<typeof decideTogetherSchema>,
): Promise<{ data: ExceptionView[] }> {
  // In one order, so that two people with overlapping selections do not wait on each other for ever.
  const ordered = [...new Map(items.map((item) => [item.id, item])).values()].sort((a, b) =>
    a.id < b.id ? -1 : 1,
  );
  return transaction(async () => {
    const data: ExceptionView[] = [];
    for (const { id, version } of ordered)
      data.push(await decideException(actor, id, { ...decision, version }));
    return { data };
  });
}
