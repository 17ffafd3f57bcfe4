import { type Delimiters, readDelimiters } from './segments';

/** An ISA is 106 characters, and line ends and their padding may come between them. */
export const HEADER_CHARACTERS = 512;

/**
 * The delimiters of the ISA that starts a file's text, whose lines end in line feeds. A line end is the
 * terminator only if the ISA has no other, since a file may be wrapped anywhere.
 */
export function findDelimiters(text: string): Delimiters | null {
  const header = text.slice(0, HEADER_CHARACTERS);
  const unwrapped = readDelimiters(header.replaceAll('\n', ''));
  return unwrapped ?? readDelimiters(header.replace(/ +\n/, '\n'));
}
