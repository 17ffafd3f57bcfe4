import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { recordAudit } from '@/lib/audit/record-audit';
import { findClient } from '@/lib/clients/find-client';
import { conflict, invalid } from '@/lib/core/errors';
import { idSchema, nameSchema } from '@/lib/core/inputs';
import { LIMITS } from '@/lib/core/limits';
import { db, transaction } from '@/lib/db/client';
import { lockName } from '@/lib/db/locks';
import { requireMayOrder } from '@/lib/downloads/download-rights';
import { extractDefinitionSchema } from '@/lib/formats/extract/definition';
import { getExtractLayout, layoutsOf } from './find-layouts';
import { holdLayout } from './hold-layout';
import { type ExtractLayoutView, toLayoutView } from './layout-view';

export const layoutContentSchema = z.strictObject({ name: nameSchema, definition: extractDefinitionSchema });
export const createLayoutSchema = layoutContentSchema.extend({ clientId: idSchema.optional() });

/** People choose a layout by its name, so no client has two of one name. */
async function claimName(clientId: string, name: string, forLayoutId?: string): Promise<void> {
  await lockName(`extract layout names of ${clientId}`);
  const others = (await layoutsOf(clientId)).filter(({ id }) => id !== forLayoutId);
  if (others.some((other) => other.name.toLowerCase() === name.toLowerCase()))
    throw invalid('name', 'There is already a layout with this name.');
}

export function createExtractLayout(
  actor: Actor,
  { name, definition, ...input }: z.infer<typeof createLayoutSchema>,
): Promise<ExtractLayoutView> {
  return transaction(async () => {
    requireMayOrder(actor);
    const { id: clientId } = await findClient(actor, input.clientId);
    await claimName(clientId, name);
    if ((await db().extractLayout.count({ where: { clientId } })) >= LIMITS.extractLayoutsPerClient)
      throw conflict(
        'too_many_layouts',
        `A client can keep ${LIMITS.extractLayoutsPerClient} layouts. Delete one first.`,
      );

    const layout = await db().extractLayout.create({ data: { clientId, name, definition } });
    await recordAudit(actor, {
      action: 'extract_layout.created',
      subjectId: layout.id,
      clientId,
      summary: `Added the extract layout “${name}”`,
      after: { name, definition },
    });
    return toLayoutView(layout);
  });
}

/** What the layout has already extracted stays extracted. */
export function updateExtractLayout(
  actor: Actor,
  id: string,
  content: z.infer<typeof layoutContentSchema>,
): Promise<ExtractLayoutView> {
  return transaction(async () => {
    await holdLayout(await getExtractLayout(actor, id));
    const { id: layoutId, clientId, ...before } = await getExtractLayout(actor, id);
    requireMayOrder(actor);
    await claimName(clientId, content.name, layoutId);

    const layout = await db().extractLayout.update({ where: { id: layoutId }, data: content });
    await recordAudit(actor, {
      action: 'extract_layout.changed',
      subjectId: layoutId,
      clientId,
      summary: `Changed the extract layout “${content.name}”`,
      before,
      after: content,
    });
    return toLayoutView(layout);
  });
}
