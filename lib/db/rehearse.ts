import { invariant } from '@/lib/core/errors';
import { inTransaction, transaction } from './client';

class RehearsalOver extends Error {
  constructor(readonly result: unknown) {
    super('The rehearsal is over.');
  }
}

/** Does the real work and rolls it back, so that a preview can never differ from the thing itself. */
export async function rehearse<Result>(work: () => Promise<Result>): Promise<Result> {
  invariant(!inTransaction(), 'a rehearsal has a transaction of its own to roll back');
  try {
    return await transaction<never>(async () => {
      throw new RehearsalOver(await work());
    });
  } catch (error) {
    if (error instanceof RehearsalOver) return error.result as Result;
    throw error;
  }
}
