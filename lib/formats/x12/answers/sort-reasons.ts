import { LIMITS } from '@/lib/core/limits';
import type { Problem } from '@/lib/formats/problem';
import type { ReceivedSet } from '../received';

/** By line, those without one first. Each call starts again, since there may be too many to hold. */
export type Reasons = () => AsyncIterable<Problem>;

export interface SortedReasons {
  countsBySet: Map<ReceivedSet, number>;
  /** The first of those that lie in no set, and so concern every one. */
  general: Problem[];
}

/** The sets are in file order. */
export async function sortReasons(sets: readonly ReceivedSet[], reasons: Reasons): Promise<SortedReasons> {
  const sorted: SortedReasons = { countsBySet: new Map(), general: [] };
  let index = 0;
  for await (const reason of reasons()) {
    const line = reason.line ?? 0;
    while (line > (sets[index]?.lastLine ?? Infinity)) index++;
    const set = sets[index];
    if (set && line >= set.firstLine) sorted.countsBySet.set(set, (sorted.countsBySet.get(set) ?? 0) + 1);
    else if (sorted.general.length < LIMITS.ediGeneralReasons) sorted.general.push(reason);
  }
  return sorted;
}

/** Gives each set its own reasons in one pass, so the sets must be asked for in file order. */
export function reasonsBySet(reasons: Reasons): (set: ReceivedSet) => AsyncGenerator<Problem> {
  const iterator = reasons()[Symbol.asyncIterator]();
  let next: IteratorResult<Problem> | undefined;
  return async function* ({ firstLine, lastLine }) {
    next ??= await iterator.next();
    for (; !next.done && (next.value.line ?? 0) <= lastLine; next = await iterator.next()) {
      if ((next.value.line ?? 0) >= firstLine) yield next.value;
    }
  };
}
