import type { EntryContent } from './entry-hash';

/** Every escape is matched, so that a backslash which someone typed is not taken for the start of one. */
const ESCAPES = /\\(?:(u0000|ud[89a-f][0-9a-f]{2})|.)/g;

/**
 * An entry as Postgres will give it back, which is what must be hashed. Postgres lowers a UUID, and refuses
 * a NUL or half of a surrogate pair, which would take the change itself down with its entry.
 */
export function asStored(entry: EntryContent): EntryContent {
  const json = JSON.stringify({
    ...entry,
    actorId: entry.actorId?.toLowerCase() ?? null,
    clientId: entry.clientId?.toLowerCase() ?? null,
  });
  return JSON.parse(
    json.replace(ESCAPES, (escape, unstorable?: string) => (unstorable ? '\ufffd' : escape)),
  ) as EntryContent;
}
