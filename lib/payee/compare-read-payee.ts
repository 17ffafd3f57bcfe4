import type { PayeeResult } from '@/lib/db/generated/enums';
import { spellingsOf } from './look-alikes';
import { type ExpectedName, expectedName, findPresentedNames, type IssuedPayee } from './payee-names';
import { lettersOf, linesOf } from './payee-text';
import { readShapesOf } from './read-line-shapes';

function spells(read: string, { letters, mayBeCut }: ExpectedName): boolean {
  let reached = new Set([0]);
  for (const spellings of spellingsOf(read)) {
    if (mayBeCut && reached.has(letters.length)) return true;
    reached = new Set(
      [...reached].flatMap((position) =>
        spellings
          .filter((spelling) => letters.startsWith(spelling, position))
          .map((spelling) => position + spelling.length),
      ),
    );
  }
  return reached.has(letters.length);
}

/** As `comparePayee`, for text that OCR read. Null when there is a payee to compare but none was issued. */
export function compareReadPayee(issued: IssuedPayee | null, text: string): PayeeResult | null {
  const lines = linesOf(text);
  const names = findPresentedNames(lines, readShapesOf(lines), issued?.text ?? '');
  const read = lines.filter((_, index) => names[index]).join(' ');
  if (lettersOf(read) === '') return 'unreadable';
  if (issued === null) return null;
  return spells(read, expectedName(issued)) ? 'match' : 'mismatch';
}
