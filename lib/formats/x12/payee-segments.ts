import { PAYEE } from './828/check-words';
import { LAST_NAME_CHARACTERS, NAME_CHARACTERS } from './828/grammar';
import { type OutgoingSegment, toElement } from './interchange-writer';

const ORGANIZATION = '2';
const FURTHER_NAME = new RegExp(`.{1,${NAME_CHARACTERS}}`, 'g');

/** An NM1, and an N2 for whatever does not fit it and for each further line. */
export function payeeSegments(payee: string | null): OutgoingSegment[] {
  const [first, ...others] = toElement(payee ?? '')
    .split('|')
    .map((line) => line.trim().replace(/ +/g, ' '))
    .filter(Boolean);
  if (first === undefined) return [];
  const further = [first.slice(LAST_NAME_CHARACTERS), ...others].flatMap(
    (line) => line.match(FURTHER_NAME) ?? [],
  );
  return [
    ['NM1', PAYEE, ORGANIZATION, first.slice(0, LAST_NAME_CHARACTERS)],
    ...further.map((text) => ['N2', text]),
  ];
}
