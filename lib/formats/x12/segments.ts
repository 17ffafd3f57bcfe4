export interface Delimiters {
  element: string;
  segment: string;
  /** Only an interchange declares one. */
  component: string | null;
}

export interface Segment {
  /** Null for text that does not start as a segment does. */
  id: string | null;
  /** From element 01. */
  elements: string[];
  /** As written, without its terminator. */
  text: string;
}

const SEGMENT_ID = /^[A-Z][A-Z0-9]{1,2}$/;

/**
 * Counts the ISA's sixteen elements, and not its 106 characters, since some senders drop its padding.
 * Each delimiter is one character of any kind, but for a letter, a digit or a blank.
 */
const ISA = /^ISA([^A-Za-z0-9 ])(?:(?:(?!\1).){0,15}\1){15}(.)([^A-Za-z0-9 ])/su;

/** Null unless the text starts with an interchange header. */
export function readDelimiters(text: string): Delimiters | null {
  const [, element, component, segment] = ISA.exec(text) ?? [];
  return element && component && segment && element !== segment ? { element, component, segment } : null;
}

export function toSegment(text: string, { element }: Delimiters): Segment {
  const [id = '', ...elements] = text.split(element);
  return SEGMENT_ID.test(id) && elements.length > 0
    ? { id, elements, text }
    : { id: null, elements: [], text };
}

/**
 * Splits text into segments, and loses nothing but the blanks and line ends between them. Each ISA sets
 * the delimiters of what follows it, and `assumed` serves until there is one.
 */
export function* readSegments(text: string, assumed: Delimiters): Generator<Segment> {
  let [rest, delimiters] = [text.trimStart(), assumed];
  while (rest !== '') {
    delimiters = readDelimiters(rest) ?? delimiters;
    const terminator = rest.indexOf(delimiters.segment);
    const end = terminator < 0 ? rest.length : terminator;
    const written = rest.slice(0, end).trimEnd();
    if (written !== '') yield toSegment(written, delimiters);
    rest = rest.slice(end + delimiters.segment.length).trimStart();
  }
}

/** By its position in the standard, so that RMR04 is 4. Null when it is empty or left off. */
export function elementAt({ elements }: Segment, position: number): string | null {
  const value = elements[position - 1]?.trim() ?? '';
  return value === '' ? null : value;
}
