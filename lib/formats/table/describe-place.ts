import type { Location } from './structure';

export function describePlace(at: Location): string {
  if ('header' in at) return `the column "${at.header}"`;
  if ('column' in at) return `column ${at.column}`;
  return at.start === at.end ? `position ${at.start}` : `positions ${at.start} to ${at.end}`;
}
