import type { Finding, ProblemLog } from '@/lib/formats/problem-log';
import { Failure, type Parser } from '@/lib/formats/values/failure';
import { elementAt, type Segment } from './segments';
import type { FileSegment } from './split-segments';

/** As guides write it: `DAD08`. */
export function elementName({ id }: Segment, position: number): string {
  return `${id ?? ''}${String(position).padStart(2, '0')}`;
}

type Reason = Pick<Finding, 'code' | 'message'>;

/** Logs problems by their line, element and value. */
export class ElementLog {
  constructor(readonly problems: ProblemLog) {}

  refuse(segment: FileSegment, position: number, reason: Reason): void {
    this.problems.error(this.place(segment, position, reason));
  }

  warn(segment: FileSegment, position: number, reason: Reason): void {
    this.problems.warn(this.place(segment, position, reason));
  }

  warnOnce(segment: FileSegment, position: number, reason: Reason): void {
    this.problems.warnOnce(this.place(segment, position, reason));
  }

  refuseSegment({ id, line, text }: FileSegment, { code, message }: Reason): void {
    this.problems.error({ code, message, line, field: id, value: text });
  }

  /** Null for an empty element, and undefined for one that has been refused. */
  read<Value>(segment: FileSegment, position: number, parse: Parser<Value>): Value | null | undefined {
    const text = elementAt(segment, position);
    const value = text === null ? null : parse(text);
    if (!(value instanceof Failure)) return value;
    this.refuse(segment, position, value);
    return undefined;
  }

  private place(segment: FileSegment, position: number, { code, message }: Reason): Finding {
    const [field, value] = [elementName(segment, position), elementAt(segment, position)];
    return { code, message, line: segment.line, field, value };
  }
}
