import { getBank } from '@/lib/bank/get-bank';
import { db } from '@/lib/db/client';
import { resolveHost } from './resolve-host';
import type { Policy } from './vet-destination';

/** Where a client's endpoints may lead or, given null, the bank's own. */
export async function policyFor(clientId: string | null): Promise<Policy> {
  const allowed = await db().webhookHost.findMany({ where: { clientId } });
  return {
    allowedHosts: allowed.map(({ host }) => host),
    reachesPublic: (await getBank()).mode !== 'demo',
    resolve: resolveHost,
  };
}
