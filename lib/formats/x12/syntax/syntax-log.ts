import { formatCount } from '@/lib/core/text';
import { excerpt } from '@/lib/formats/problem-log';
import { type ElementLog, elementName } from '../element-log';
import type { ElementFault } from '../received';
import { elementAt } from '../segments';
import type { FileSegment } from '../split-segments';
import { type ElementRule, findElementFaults } from './element-rules';

/** An element to keep until the file is answered. A plain slice would keep its whole block in memory. */
export function keep(segment: FileSegment, position: number): string {
  return excerpt(elementAt(segment, position) ?? '');
}

/** Null unless it is a count or a control number. */
export function numberAt(segment: FileSegment, position: number): number | null {
  const text = elementAt(segment, position) ?? '';
  return /^0*\d{1,9}$/.test(text) ? Number(text) : null;
}

/** Logs the faults that a 997 answers for, and remembers that there was one. */
export class SyntaxLog {
  hasFault = false;

  constructor(private readonly log: ElementLog) {}

  refuse(segment: FileSegment, position: number, code: string, message: string): void {
    this.hasFault = true;
    this.log.refuse(segment, position, { code, message });
  }

  misplaced(segment: FileSegment, message: string): void {
    this.hasFault = true;
    this.log.refuseSegment(segment, { code: 'unexpected_segment', message });
  }

  missing(id: string, line: number, message: string): void {
    this.hasFault = true;
    this.log.problems.error({ code: 'missing_segment', line, field: id, message });
  }

  checkElements(segment: FileSegment, rules: readonly ElementRule[]): ElementFault[] {
    return findElementFaults(segment, rules).map(({ complaint, ...fault }) => {
      const { position, value } = fault;
      this.refuse(segment, position, 'invalid_element', `${elementName(segment, position)} ${complaint}`);
      return { ...fault, value: value && excerpt(value) };
    });
  }

  /** A trailer's first element counts what it closes. */
  checkCount(trailer: FileSegment, count: number, what: string): boolean {
    if (numberAt(trailer, 1) === count) return true;
    const message = `${elementName(trailer, 1)} must count the ${what}, which come to ${formatCount(count)}. Check that the file is complete.`;
    this.refuse(trailer, 1, 'control_count_mismatch', message);
    return false;
  }

  /** A trailer's second element repeats its header's control number, with or without leading zeros. */
  checkControlNumber(trailer: FileSegment, name: string, opened: string): boolean {
    const bare = (text: string): string => text.replace(/^0+/, '');
    if (bare(keep(trailer, 2)) === bare(opened)) return true;
    const message = `${elementName(trailer, 2)} must repeat ${name}, which is ${opened}.`;
    this.refuse(trailer, 2, 'control_number_mismatch', message);
    return false;
  }
}
