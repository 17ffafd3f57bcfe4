import { inTransaction, transaction } from './client';
import { isOutage } from './postgres-errors';

/** With this many, the fault is not in single items, and halving further would only repeat it. */
const MOST_FAULTS_IN_BATCH = 10;

type Faults = Map<string, unknown>;

async function tryTransaction(work: () => Promise<void>): Promise<{ error: unknown } | null> {
  try {
    await transaction(work);
    return null;
  } catch (error) {
    // Without a database, or within a transaction that has now failed, the rest could only fail too.
    if (isOutage(error) || inTransaction()) throw error;
    return { error };
  }
}

function throwAny(faults: Faults): void {
  if (faults.size > 0) {
    throw new AggregateError(faults.values(), `The work failed for ${[...faults.keys()].join(', ')}`);
  }
}

/**
 * Gives each item a transaction of its own, so that a lasting fault in one holds up none of the rest.
 * The faults are thrown together at the end.
 */
export async function transactEach<Item extends { id: string }>(
  items: readonly Item[],
  work: (item: Item) => Promise<void>,
): Promise<void> {
  const faults: Faults = new Map();
  for (const item of items) {
    const failure = await tryTransaction(() => work(item));
    if (failure) faults.set(item.id, failure.error);
  }
  throwAny(faults);
}

/** As `transactEach`, for work that is done in bulk. A batch that fails is halved until the fault stands alone. */
export async function transactBatch<Item extends { id: string }>(
  items: readonly Item[],
  work: (batch: readonly Item[]) => Promise<void>,
): Promise<void> {
  const faults: Faults = new Map();
  const attempt = async (batch: readonly Item[]): Promise<void> => {
    const [first] = batch;
    if (!first || faults.size === MOST_FAULTS_IN_BATCH) return;
    const failure = await tryTransaction(() => work(batch));
    if (!failure) return;
    if (batch.length === 1) {
      faults.set(first.id, failure.error);
      return;
    }
    const half = Math.ceil(batch.length / 2);
    await attempt(batch.slice(0, half));
    await attempt(batch.slice(half));
  };
  await attempt(items);
  throwAny(faults);
}
