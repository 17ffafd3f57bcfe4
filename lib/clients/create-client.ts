import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { requireDuty } from '@/lib/access/authorize';
import { recordAudit } from '@/lib/audit/record-audit';
import { nameSchema } from '@/lib/core/inputs';
import { db, transaction } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';

export const createClientSchema = z.strictObject({ name: nameSchema });

export function createClient(
  actor: Actor,
  input: z.infer<typeof createClientSchema>,
): Promise<{ id: string }> {
  return transaction(async () => {
    requireDuty(actor, 'manage_clients');
    const { id } = await db().client.create({ data: { ...input, createdAt: await currentTime() } });
    await recordAudit(actor, {
      action: 'client.created',
      subjectId: id,
      clientId: id,
      summary: `Added the client ${input.name}`,
      after: input,
    });
    return { id };
  });
}
