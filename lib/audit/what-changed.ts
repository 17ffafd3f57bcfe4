import { isDeepStrictEqual } from 'node:util';

/** The values that differ, as they were and as they are, for an audit entry. Null when none does. */
export function whatChanged<Values extends object>(
  before: Values,
  after: Values,
): { before: Partial<Values>; after: Partial<Values> } | null {
  const names = (Object.keys(after) as (keyof Values)[]).filter(
    (name) => !isDeepStrictEqual(before[name], after[name]),
  );
  const pick = (values: Values): Partial<Values> =>
    Object.fromEntries(names.map((name) => [name, values[name]])) as Partial<Values>;
  return names.length > 0 ? { before: pick(before), after: pick(after) } : null;
}
