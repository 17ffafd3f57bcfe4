import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { requireDuty } from '@/lib/access/authorize';
import { recordAudit } from '@/lib/audit/record-audit';
import { whatChanged } from '@/lib/audit/what-changed';
import { holdOpenClient } from '@/lib/clients/hold-client';
import { idSchema } from '@/lib/core/inputs';
import { db, transaction } from '@/lib/db/client';
import { mappingSchema } from '@/lib/formats/issue-file/mapping';
import { assignMapping } from '@/lib/mappings/assign-mapping';
import { findMapping, type MappingChoice } from '@/lib/mappings/find-mapping';
import { holdMapping } from '@/lib/mappings/get-mapping';
import { getOnboarding, type Onboarding } from './get-onboarding';

export const fileFormatSchema = z.strictObject({
  layout: z.string().optional().describe('The ID of a built-in layout.'),
  mappingId: idSchema
    .optional()
    .describe("The client's own, or one of the bank's, which is then assigned to it."),
});

/** The saved mappings that `chooseFileFormat` takes for a client. */
export async function savedFormatsFor(
  actor: Actor,
  clientId: string,
): Promise<{ id: string; name: string; clientId: string | null }[]> {
  requireDuty(actor, 'view_bank');
  const mappings = await db().mapping.findMany({
    where: { OR: [{ clientId }, { clientId: null }] },
    orderBy: { name: 'asc' },
  });
  return mappings
    .filter(({ definition }) => mappingSchema.parse(definition).holds === 'issues')
    .map((mapping) => ({ id: mapping.id, name: mapping.name, clientId: mapping.clientId }));
}

async function assignIfBanks(actor: Actor, mappingId: string, clientId: string): Promise<void> {
  const { clientId: ownerId, usedBy } = await holdMapping(actor, mappingId);
  if (ownerId === null)
    await assignMapping(actor, mappingId, { clientIds: [...usedBy.map(({ id }) => id), clientId] });
}

/** A trial speaks only for the format that it was read with, so another format needs another trial. */
export function chooseFileFormat(actor: Actor, clientId: string, choice: MappingChoice): Promise<Onboarding> {
  return transaction(async () => {
    const client = await holdOpenClient(actor, clientId);
    if (choice.mappingId) await assignIfBanks(actor, choice.mappingId, client.id);
    const { layoutId, mappingId, mappingName } = await findMapping(client.id, choice);
    const change = whatChanged(
      { layoutId: client.layoutId, mappingId: client.mappingId },
      { layoutId, mappingId },
    );
    if (change) {
      await db().client.update({
        where: { id: client.id },
        data: { layoutId, mappingId, trialPassedAt: null },
      });
      await recordAudit(actor, {
        action: 'client.file_format_chosen',
        subjectId: client.id,
        clientId: client.id,
        summary: `Chose “${mappingName}” as the file format of ${client.name}`,
        ...change,
      });
    }
    return getOnboarding(actor, client.id);
  });
}
