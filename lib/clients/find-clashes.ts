import { Refusal } from '@/lib/core/errors';
import { withoutLeadingZeros } from '@/lib/core/identifiers';
import { db } from '@/lib/db/client';
import { describeAccount } from './account-label';

interface Claim {
  /** Null for a client that does not exist yet. */
  clientId: string | null;
  number?: string;
  code?: string | null;
}

interface Clash<Claimant> {
  claim: Claimant;
  field: 'number' | 'code';
  message: string;
}

/** A number is one account's in the whole bank, and an account ID within its client. Closing frees neither. */
export async function findClashes<Claimant extends Claim>(
  claims: readonly Claimant[],
): Promise<Clash<Claimant>[]> {
  const numbers = claims.flatMap(({ number }) => (number ? withoutLeadingZeros(number) : []));
  const codes = claims.flatMap(({ code }) => code ?? []);
  const accounts = await db().account.findMany({
    where: {
      OR: [
        { canonicalNumber: { in: numbers } },
        { code: { in: codes }, clientId: { in: claims.flatMap(({ clientId }) => clientId ?? []) } },
      ],
    },
    include: { client: { select: { name: true } } },
  });
  const byNumber = new Map(accounts.map((account) => [account.canonicalNumber, account]));
  const byCode = new Map(
    accounts.map((account) => [JSON.stringify([account.clientId, account.code]), account]),
  );

  return claims.flatMap((claim) => {
    const { clientId, number, code } = claim;
    const holders = [
      ['number', 'number', number && byNumber.get(withoutLeadingZeros(number))],
      ['code', 'account ID', code && byCode.get(JSON.stringify([clientId, code]))],
    ] as const;
    return holders.flatMap(([field, what, holder]) => {
      if (!holder) return [];
      const whose = `${describeAccount(holder)} of ${holder.client.name}${holder.closedAt ? ', which is closed,' : ''}`;
      return { claim, field, message: `${whose} already has this ${what}.` };
    });
  });
}

export async function refuseClash(claim: Claim): Promise<void> {
  const [clash] = await findClashes([claim]);
  if (clash) throw new Refusal('conflict', 'account_exists', clash.message, { [clash.field]: clash.message });
}
