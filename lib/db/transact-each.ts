import { inTransaction, transaction } from './client';
import { isOutage } from './postgres-errors';

/**
 * Gives each item a transaction of its own, so that a lasting fault in one holds up none of the rest.
 * The faults are thrown together at the end.
 */
export async function transactEach<Item extends { id: string }>(
  items: readonly Item[],
  work: (item: Item) => Promise<void>,
): Promise<void> {
  const faults = new Map<string, unknown>();
  for (const item of items) {
    try {
      await transaction(() => work(item));
    } catch (error) {
      // Without a database, or within a transaction that has now failed, the rest could only fail too.
      if (isOutage(error) || inTransaction()) throw error;
      faults.set(item.id, error);
    }
  }
  if (faults.size > 0) {
    throw new AggregateError(faults.values(), `The work failed for ${[...faults.keys()].join(', ')}`);
  }
}
