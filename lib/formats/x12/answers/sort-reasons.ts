import { LIMITS } from '@/lib/core/limits';
import type { Problem } from '@/lib/formats/problem';
import type { ReceivedInterchange, ReceivedSet } from '../received';

/** By line, those without one first. Each call starts again, since there may be too many to hold. */
export type Reasons = () => AsyncIterable<Problem>;

export interface SortedReasons {
  countsBySet: Map<ReceivedSet, number>;
  /** The first of those that lie in no set, under each interchange that they concern. */
  general: Map<ReceivedInterchange, Problem[]>;
}

/**
 * A reason with no line concerns the whole file. One in an envelope concerns that interchange alone: told that
 * another was "already accepted", its sender would never send it again.
 */
export async function sortReasons(
  interchanges: readonly ReceivedInterchange[],
  reasons: Reasons,
): Promise<SortedReasons> {
  const sets = interchanges.flatMap(({ groups }) => groups.flatMap(({ sets }) => sets));
  const countsBySet = new Map<ReceivedSet, number>();
  const general = new Map(
    interchanges.map((interchange): [ReceivedInterchange, Problem[]] => [interchange, []]),
  );
  let [setIndex, interchangeIndex] = [0, 0];
  for await (const reason of reasons()) {
    const line = reason.line ?? 0;
    while (line > (sets[setIndex]?.lastLine ?? Infinity)) setIndex++;
    while (line >= (interchanges[interchangeIndex + 1]?.line ?? Infinity)) interchangeIndex++;
    const set = sets[setIndex];
    if (set && line >= set.firstLine) {
      countsBySet.set(set, (countsBySet.get(set) ?? 0) + 1);
      continue;
    }
    const concerned =
      reason.line === null ? interchanges : interchanges.slice(interchangeIndex, interchangeIndex + 1);
    for (const interchange of concerned) {
      const kept = general.get(interchange);
      if (kept && kept.length < LIMITS.ediGeneralReasons) kept.push(reason);
    }
  }
  return { countsBySet, general };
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
