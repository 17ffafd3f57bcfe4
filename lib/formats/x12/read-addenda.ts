import { elementAt, readDelimiters, readSegments, type Segment } from './segments';

/** Segments with no ISA, as in a CCD+ entry, use `*` and end with a backslash or a tilde. */
export function readAddenda(text: string): Segment[] {
  const segment = text.includes('\\') && !text.trimEnd().endsWith('~') ? '\\' : '~';
  return [...readSegments(text, { element: '*', segment, component: null })];
}

/** Whether the text runs from an ISA to an IEA and holds an 820, so that an EDI translator can take it. */
export function isWhole820(text: string): boolean {
  if (!readDelimiters(text.trimStart())) return false;
  const segments = readAddenda(text);
  return (
    segments.at(-1)?.id === 'IEA' &&
    segments.some((segment) => segment.id === 'ST' && elementAt(segment, 1) === '820')
  );
}
