import { posix } from 'node:path';
import { forbidden, invalid, notFound } from '@/lib/core/errors';
import type { Destination } from '@/lib/mailboxes/inbound/destination';

/** Everything that a path can name. None of it is on a disk, and no path says whose mailbox it is in. */
export type Place =
  | { kind: 'root' | 'inbound' | 'outbound' }
  | { kind: 'folder'; folder: string }
  | ({ kind: 'upload' } & Destination)
  | { kind: 'download'; name: string };

export function resolvePath(path: string): string {
  if (/\p{Cc}/u.test(path)) throw invalid('path', 'Remove the control characters from the name.');
  return posix.resolve('/', path);
}

/** Null for a path at which nothing can be. */
function findPlace(path: string): Place | null {
  const [top, first, second, ...deeper] = resolvePath(path).split('/').filter(Boolean);
  if (top === undefined) return { kind: 'root' };
  if ((top !== 'inbound' && top !== 'outbound') || deeper.length > 0) return null;
  if (first === undefined) return { kind: top };
  if (top === 'outbound') return second === undefined ? { kind: 'download', name: first } : null;
  return second === undefined
    ? { kind: 'folder', folder: first }
    : { kind: 'upload', folder: first, name: second };
}

export function placeOf(path: string): Place {
  const place = findPlace(path);
  if (!place) throw notFound('file or folder');
  return place;
}

export function destinationOf(path: string): Destination {
  const place = findPlace(path);
  if (place?.kind !== 'upload') throw forbidden('A file can be put only into a folder within /inbound.');
  return { folder: place.folder, name: place.name };
}

export function isSamePlace(a: Destination, b: Destination): boolean {
  return a.folder === b.folder && a.name === b.name;
}
