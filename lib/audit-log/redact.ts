import { maskAccount } from '@/lib/core/identifiers';

const UUIDS = /[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}/gi;
const ROUTE_WORD = /^(v1|[a-z.-]{0,24})$/;
const SEGMENTS_KEPT = 8;

export function uuidsIn(text: string): string[] {
  return [...new Set(text.match(UUIDS))];
}

export function isUuid(text: string): boolean {
  return uuidsIn(text)[0] === text;
}

/** For text that someone typed, where any long number may be an account's. */
export function withoutLongNumbers(text: string): string {
  return text.replace(/\d{6,}/g, maskAccount);
}

function shownSegment(segment: string): string {
  if (isUuid(segment) || ROUTE_WORD.test(segment)) return segment;
  return /^\d+$/.test(segment) ? withoutLongNumbers(segment) : '…';
}

/** A path is its sender's text, so only route words and IDs are kept. An ID that may be an account number is not. */
export function readPath(path: string): { shown: string; recordId: string | null } {
  const segments = path
    .replace(/[?#].*/s, '')
    .split('/', SEGMENTS_KEPT)
    .map(shownSegment);
  const recordId = segments.find((segment) => !ROUTE_WORD.test(segment));
  return { shown: segments.join('/'), recordId: recordId?.toLowerCase() ?? null };
}
