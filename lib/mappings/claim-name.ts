import { invalid } from '@/lib/core/errors';
import { db } from '@/lib/db/client';
import { lockName } from '@/lib/db/locks';

/** People choose a mapping by its name, so no owner has two of one name. */
export async function claimName(clientId: string | null, name: string, forMappingId?: string): Promise<void> {
  await lockName(`mapping-names:${clientId ?? 'bank'}`);
  const others = await db().$executeRaw`
    SELECT FROM mappings
    WHERE client_id IS NOT DISTINCT FROM ${clientId}::uuid AND lower(name) = lower(${name})
      AND id IS DISTINCT FROM ${forMappingId ?? null}::uuid`;
  if (others > 0) throw invalid('name', 'There is already a mapping with this name.');
}
