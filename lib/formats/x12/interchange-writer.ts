import type { CalendarDate } from '@/lib/core/dates';
import type { ClockTime } from '@/lib/core/time-zone';
import { toAscii } from '@/lib/formats/nacha/ascii';
import type { Parties, Party } from './received';
import { writeDate } from './values';

/** An ID and then its elements, with null for an empty one. */
export type OutgoingSegment = readonly (string | number | null)[];

export interface Envelope extends Parties {
  /** Serves as both ISA13 and GS06. */
  controlNumber: number;
  date: CalendarDate;
  time: ClockTime;
  isTest: boolean;
}

const PARTY_CHARACTERS = 15;
const NO_SECURITY = ['00', ' '.repeat(10)];

/** X12 has no escapes, so our three delimiters become blanks. That comes last, since `～` is `~` in ASCII. */
export function toElement(text: string): string {
  return toAscii(text.replace(/[“”]/g, '"').replace(/[\s\p{Cc}]/gu, ' ')).replace(/[*~>]/g, ' ');
}

/** Text of any kind and length, made fit for an element. */
export function fit(text: string, mostCharacters: number): string {
  return toElement(text).trim().slice(0, mostCharacters).trimEnd();
}

/** A party whose ID the two sides have simply agreed on. */
export function agreedParty(id: string): Party {
  return { qualifier: 'ZZ', id, applicationId: id };
}

function interchangeParty({ qualifier, id }: Party): string[] {
  return [fit(qualifier, 2).padEnd(2, 'Z'), fit(id, PARTY_CHARACTERS).padEnd(PARTY_CHARACTERS)];
}

/** Writes an interchange of one group in version 004010, piece by piece, and counts for its trailers. */
export class InterchangeWriter {
  private setCount = 0;
  private segmentCount = 0;

  constructor(
    private readonly envelope: Envelope,
    private readonly lineEnd = '',
  ) {}

  private get interchangeNumber(): string {
    return String(this.envelope.controlNumber).padStart(9, '0');
  }

  private get setNumber(): string {
    return String(this.setCount).padStart(4, '0');
  }

  open(functionalId: string): string {
    const { sender, receiver, controlNumber, isTest } = this.envelope;
    const [date, time] = [writeDate(this.envelope.date), this.envelope.time.replace(':', '')];
    const header = [
      ...['ISA', ...NO_SECURITY, ...NO_SECURITY, ...interchangeParty(sender), ...interchangeParty(receiver)],
      ...[date.slice(2), time, 'U', '00401', this.interchangeNumber, '0', isTest ? 'T' : 'P', '>'],
    ];
    const applications = [sender, receiver].map(({ applicationId }) =>
      fit(applicationId, PARTY_CHARACTERS).padEnd(2, 'Z'),
    );
    const group = ['GS', functionalId, ...applications, date, time, controlNumber, 'X', '004010'];
    return `${header.join('*')}~${this.lineEnd}${this.write([group])}`;
  }

  openSet(id: string): string {
    this.setCount++;
    this.segmentCount = 0;
    return this.write([['ST', id, this.setNumber]]);
  }

  write(segments: readonly OutgoingSegment[]): string {
    this.segmentCount += segments.length;
    const texts = segments.map((segment) => segment.map((value) => toElement(String(value ?? ''))).join('*'));
    return texts.map((text) => `${text.replace(/[* ]+$/, '')}~${this.lineEnd}`).join('');
  }

  closeSet(): string {
    return this.write([['SE', this.segmentCount + 1, this.setNumber]]);
  }

  wholeSet(id: string, segments: readonly OutgoingSegment[]): string {
    return this.openSet(id) + this.write(segments) + this.closeSet();
  }

  close(): string {
    return this.write([
      ['GE', this.setCount, this.envelope.controlNumber],
      ['IEA', 1, this.interchangeNumber],
    ]);
  }
}
