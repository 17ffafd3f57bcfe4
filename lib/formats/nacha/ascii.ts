const NOT_ASCII = /[^ -~]/g;

/** The broken bar is a common X12 separator. */
const LOOKALIKES: Record<string, string> = { '¦': '|', '’': "'", '‘': "'", '–': '-', '—': '-' };

/** One character for one, so that no field moves. A letter loses its accent, and the rest become `?`. */
export function toAscii(text: string): string {
  return text.replace(
    NOT_ASCII,
    (character) => LOOKALIKES[character] ?? character.normalize('NFKD').charAt(0).replace(NOT_ASCII, '?'),
  );
}
