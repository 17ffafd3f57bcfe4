import { type ApiResult, refusedAt } from '@/components/api/call-api';
import { THE_BANK } from '@/lib/users/vocabulary';

/** Calls with the part of a request that says whose it is: nothing for the bank's own. */
export function forSide<Answer>(
  side: string,
  call: (owner: { clientId?: string }) => Promise<ApiResult<Answer>>,
): Promise<ApiResult<Answer>> {
  if (side === '') return Promise.resolve(refusedAt({ clientId: 'Choose whose this is.' }));
  return call(side === THE_BANK ? {} : { clientId: side });
}
