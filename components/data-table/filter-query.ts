const CURSOR = /^cursor$|Cursor$/;
const SORTING = /^(sort|order)$|(Sort|Order)$/;

function without(query: string, isDropped: (name: string) => boolean): URLSearchParams {
  return new URLSearchParams([...new URLSearchParams(query)].filter(([name]) => !isDropped(name)));
}

/** The part of a query that sorting and paging leave alone. */
export function filtersOf(query: string): string {
  return without(query, (name) => CURSOR.test(name) || SORTING.test(name)).toString();
}

/** Replaces the named filters and returns every table to its first page. Other parameters stay. */
export function withFilters(query: string, names: readonly string[], values: FormData): string {
  const next = without(query, (name) => CURSOR.test(name) || names.includes(name));
  for (const [name, value] of values) {
    if (typeof value === 'string' && value.trim() !== '') next.append(name, value.trim());
  }
  return next.toString();
}

export function withAssumed(query: string, assumed: string): string {
  const filled = new URLSearchParams(query);
  for (const [name, value] of new URLSearchParams(assumed)) if (!filled.get(name)) filled.set(name, value);
  return filled.toString();
}
