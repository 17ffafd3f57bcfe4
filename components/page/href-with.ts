import type { Search } from './signed-in-page';

/** The same list from its first page, with some parameters changed and those set to undefined removed. */
export function hrefWith(path: string, search: Search, changes: Search): string {
  const merged: Search = { ...search, cursor: undefined, ...changes };
  const kept = Object.entries(merged).filter((entry): entry is [string, string] => entry[1] !== undefined);
  return kept.length ? `${path}?${new URLSearchParams(kept).toString()}` : path;
}
