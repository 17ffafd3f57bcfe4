import { withoutLeadingZeros } from '@/lib/core/identifiers';
import { LIMITS } from '@/lib/core/limits';
import type { IssueRecord } from '@/lib/formats/issue-file/record';
import { GARBLED, looksGarbled } from '@/lib/formats/text/garbled-text';
import { Failure } from '@/lib/formats/values/failure';
import { tooLong } from '@/lib/formats/values/text';
import type { ElementLog } from '../element-log';
import { elementAt } from '../segments';
import type { FileSegment } from '../split-segments';
import { LAST_NAME_CHARACTERS, NAME_CHARACTERS } from './grammar';

export const PAYEE = 'PE';
const CHECK_NUMBER = 'CK';

const NOT_PAYEE = new Failure(
  'unsupported_code',
  `The party after a DAD is its payee, whose code is ${PAYEE}.`,
);
const NO_NAME = new Failure(
  'unexpected_segment',
  "An N2 goes on from the payee's name. Put an NM1 with a name before it.",
);
const OTHER_CHECK = new Failure(
  'invalid_serial',
  'This check number is not the one in DAD09. Correct the one that is wrong.',
);

const MOST_CHARACTERS = {
  payee: LIMITS.payeeCharacters,
  payeeAddress: LIMITS.addressCharacters,
  notes: LIMITS.notesCharacters,
};

type Words = Pick<IssueRecord, keyof typeof MOST_CHARACTERS | 'payeeCutAt'>;

function joinElements(segment: FileSegment, positions: readonly number[], separator: string): string {
  return positions.flatMap((position) => elementAt(segment, position) ?? []).join(separator);
}

/** Gathers a check's payee, address and notes from the segments that follow its DAD. */
export class CheckWords {
  readonly words: Words = { payee: null, payeeCutAt: null, payeeAddress: null, notes: null };

  constructor(
    private readonly serial: string,
    private readonly log: ElementLog,
  ) {}

  read(segment: FileSegment): void {
    const { id } = segment;
    if (id === 'NM1' || id === 'N1') this.readName(segment);
    else if (id === 'N2') this.readMoreName(segment);
    else if (id === 'N3') this.append(segment, 'payeeAddress', '|', joinElements(segment, [1, 2], '|'));
    else if (id === 'N4') this.append(segment, 'payeeAddress', '|', joinElements(segment, [1, 2, 3, 4], ' '));
    else if (id === 'REF') this.readReference(segment);
  }

  private readName(segment: FileSegment): void {
    if (elementAt(segment, 1) !== PAYEE) this.log.refuse(segment, 1, NOT_PAYEE);
    const [position, width] = segment.id === 'N1' ? [2, NAME_CHARACTERS] : [3, LAST_NAME_CHARACTERS];
    // A person's name is printed as prefix, first, middle, last and suffix.
    const name = joinElements(segment, segment.id === 'N1' ? [2] : [6, 4, 5, 3, 7], ' ');
    this.append(segment, 'payee', '', name);
    if (looksGarbled(name)) this.log.warnOnce(segment, position, GARBLED);
    const last = elementAt(segment, position) ?? '';
    this.noteCut(last.length === width && name.endsWith(last));
  }

  /** Text that follows a full element is the rest of it. Any other is a new line of the payee. */
  private readMoreName(segment: FileSegment): void {
    if (this.words.payee === null) {
      this.log.refuseSegment(segment, NO_NAME);
      return;
    }
    for (const written of segment.elements.map((text) => text.trimEnd()).filter(Boolean)) {
      if (this.words.payeeCutAt === null) this.append(segment, 'payee', '|', written.trim());
      else this.append(segment, 'payee', '', written);
      this.noteCut(written.length === NAME_CHARACTERS);
    }
  }

  private readReference(segment: FileSegment): void {
    if (elementAt(segment, 1) !== CHECK_NUMBER) {
      this.append(segment, 'notes', '\n', joinElements(segment, [1, 2, 3], ' '));
    } else if (withoutLeadingZeros(elementAt(segment, 2) ?? '') !== this.serial) {
      this.log.refuse(segment, 2, OTHER_CHECK);
    }
  }

  private noteCut(isFull: boolean): void {
    this.words.payeeCutAt = isFull ? (this.words.payee?.length ?? null) : null;
  }

  private append(
    segment: FileSegment,
    field: keyof typeof MOST_CHARACTERS,
    separator: string,
    text: string,
  ): void {
    if (text === '') return;
    const before = this.words[field];
    const joined = before === null ? text : before + separator + text;
    if (joined.length <= MOST_CHARACTERS[field]) this.words[field] = joined;
    else this.log.refuseSegment(segment, tooLong(MOST_CHARACTERS[field]));
  }
}
