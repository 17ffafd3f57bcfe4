import type { PayeeResult } from '@/lib/db/generated/enums';
import { shapeOf } from './address-lines';
import { expectedName, findPresentedNames, type IssuedPayee } from './payee-names';
import { lettersOf, linesOf } from './payee-text';

export type { IssuedPayee };

/** Null when there is a payee to compare but none was issued. */
export function comparePayee(issued: IssuedPayee | null, presented: string): PayeeResult | null {
  const lines = linesOf(presented);
  const names = findPresentedNames(lines, lines.map(shapeOf), issued?.text ?? '');
  const read = lettersOf(lines.filter((_, index) => names[index]).join(''));
  if (read === '') return 'unreadable';
  if (issued === null) return null;

  const { letters, mayBeCut } = expectedName(issued);
  return (mayBeCut ? read.startsWith(letters) : read === letters) ? 'match' : 'mismatch';
}
