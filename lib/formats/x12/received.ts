import type { Cents } from '@/lib/core/money';

/** The envelopes of a received file, with all that its 997 and its 824 must quote. */

export interface Party {
  /** ISA05 or ISA07 */
  qualifier: string;
  /** ISA06 or ISA08 */
  id: string;
  /** GS02 or GS03 */
  applicationId: string;
}

export interface Parties {
  sender: Party;
  receiver: Party;
}

/** AK403 */
export const ELEMENT_ERRORS = {
  missing: '1',
  partnerMissing: '2',
  tooMany: '3',
  tooShort: '4',
  tooLong: '5',
  badCharacter: '6',
  badCode: '7',
  badDate: '8',
  badTime: '9',
} as const;

/** AK304 */
export const SEGMENT_ERRORS = {
  unrecognized: '1',
  unexpected: '2',
  missing: '3',
  usedTooOften: '5',
  notInSet: '6',
  outOfOrder: '7',
  badElements: '8',
} as const;

/** AK502 */
export const SET_ERRORS = {
  unsupported: '1',
  noTrailer: '2',
  controlNumbersDiffer: '3',
  wrongCount: '4',
  badSegments: '5',
  badId: '6',
  badControlNumber: '7',
  repeatedControlNumber: '23',
} as const;

/** AK905 */
export const GROUP_ERRORS = {
  unsupported: '1',
  unsupportedVersion: '2',
  noTrailer: '3',
  controlNumbersDiffer: '4',
  wrongCount: '5',
  badControlNumber: '6',
} as const;

export interface ElementFault {
  position: number;
  /** In X12's dictionary of elements. */
  number: number | null;
  error: keyof typeof ELEMENT_ERRORS;
  value: string | null;
}

export interface SegmentFault {
  id: string | null;
  /** In its set, where the ST is 1. */
  position: number;
  error: keyof typeof SEGMENT_ERRORS;
  elements: ElementFault[];
}

export interface ReceivedSet {
  id: string;
  controlNumber: string;
  firstLine: number;
  lastLine: number;
  errors: (keyof typeof SET_ERRORS)[];
  faults: SegmentFault[];
  /** BAU01 */
  reference: string | null;
  itemCount: number;
  totalCents: Cents;
}

export interface ReceivedGroup {
  functionalId: string;
  controlNumber: string;
  /** GE01 */
  declaredSets: number | null;
  errors: (keyof typeof GROUP_ERRORS)[];
  sets: ReceivedSet[];
}

export interface ReceivedInterchange extends Parties {
  line: number;
  /** Null if ISA13 is not a number. */
  controlNumber: number | null;
  isTest: boolean;
  groups: ReceivedGroup[];
}

export interface ReceivedFile {
  interchanges: ReceivedInterchange[];
  /** It was read to its end, and has no fault of syntax anywhere. */
  isWellFormed: boolean;
}
