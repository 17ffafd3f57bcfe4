import type { ReceivedSet, SegmentFault } from '../received';
import type { FileSegment } from '../split-segments';
import type { ElementRule } from './element-rules';
import { ENVELOPE_RULES } from './envelope-rules';
import { type Outline, SegmentOrder } from './segment-order';
import { keep, type SyntaxLog } from './syntax-log';

export interface Grammar {
  /** ST01 */
  id: string;
  /** GS01 */
  functionalId: string;
  outline: Outline;
  segments: Partial<Record<string, readonly ElementRule[]>>;
  /** What to do in place of a segment that senders are known to try. */
  advice: Partial<Record<string, string>>;
}

/** What gives a set's segments their meaning. It sees only those that are in their place. */
export interface SetContent {
  read(segment: FileSegment, isWellFormed: boolean): void;
  finish(): void;
}

const MISPLACEMENTS = {
  unrecognized: 'This is not a segment. Look for a stray terminator in the one before it.',
  notInSet: 'This segment is not part of the transaction set.',
  unexpected: 'This segment cannot come before the one that starts its loop.',
  outOfOrder: 'This segment is out of order. Move it up.',
  usedTooOften: 'Only one such segment can stand here.',
};

/** Checks one transaction set from its ST to its SE. Without a grammar, its segments are only counted. */
export class SetChecker {
  readonly set: ReceivedSet;
  private readonly body: { grammar: Grammar; order: SegmentOrder; content: SetContent } | null = null;
  private position = 1;

  constructor(
    header: FileSegment,
    private readonly log: SyntaxLog,
    grammar: Grammar | null,
    begin: (set: ReceivedSet) => SetContent,
  ) {
    const { line } = header;
    this.set = {
      ...{ id: keep(header, 1), controlNumber: keep(header, 2), firstLine: line, lastLine: line },
      ...{ errors: [], faults: [], reference: null, itemCount: 0, totalCents: 0 },
    };
    const faulty = log.checkElements(header, ENVELOPE_RULES.ST).map(({ position }) => position);
    if (faulty.includes(2)) this.set.errors.push('badControlNumber');
    if (faulty.includes(1)) this.set.errors.push('badId');
    else if (grammar?.id === this.set.id) {
      this.body = { grammar, order: new SegmentOrder(grammar.outline), content: begin(this.set) };
    } else if (grammar) {
      this.set.errors.push('unsupported');
      log.refuse(header, 1, 'unsupported_set', `Only ${grammar.id} transaction sets are read.`);
    }
  }

  read(segment: FileSegment): void {
    this.step(segment);
    if (!this.body) return;
    const { grammar, order, content } = this.body;
    const { id } = segment;
    const passed = order.advance(id);
    if (typeof passed === 'string') {
      const advice = grammar.advice[id ?? ''];
      this.log.misplaced(segment, advice ?? MISPLACEMENTS[passed]);
      this.addFault(id, passed);
      return;
    }
    this.reportMissing(passed);
    const elements = this.log.checkElements(segment, grammar.segments[id ?? ''] ?? []);
    if (elements.length > 0) this.addFault(id, 'badElements', elements);
    content.read(segment, elements.length === 0);
  }

  close(trailer: FileSegment): void {
    const { set, log, body } = this;
    this.step(trailer);
    this.reportMissing(body?.order.finish() ?? []);
    body?.content.finish();
    const elements = log.checkElements(trailer, ENVELOPE_RULES.SE);
    if (elements.length > 0) this.addFault('SE', 'badElements', elements);
    if (!log.checkCount(trailer, this.position, 'segments from ST to SE')) set.errors.push('wrongCount');
    if (!log.checkControlNumber(trailer, 'ST02', set.controlNumber)) set.errors.push('controlNumbersDiffer');
  }

  closeWithoutTrailer(): void {
    const { set, log } = this;
    this.body?.content.finish();
    set.errors.push('noTrailer');
    log.missing('SE', set.lastLine, `Set ${set.controlNumber} has no SE, so the file may be incomplete.`);
  }

  private step({ line }: FileSegment): void {
    this.position++;
    this.set.lastLine = line;
  }

  private reportMissing(ids: readonly string[]): void {
    for (const id of ids) {
      this.log.missing(id, this.set.lastLine, `A ${id} segment is required before this one.`);
      this.addFault(id, 'missing');
    }
  }

  private addFault(
    id: string | null,
    error: SegmentFault['error'],
    elements: SegmentFault['elements'] = [],
  ): void {
    if (this.set.faults.length === 0) this.set.errors.push('badSegments');
    this.set.faults.push({ id, position: this.position, error, elements });
  }
}
