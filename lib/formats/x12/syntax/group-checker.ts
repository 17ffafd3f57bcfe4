import type { ReceivedGroup, ReceivedSet } from '../received';
import type { FileSegment } from '../split-segments';
import { ENVELOPE_RULES } from './envelope-rules';
import { type Grammar, SetChecker, type SetContent } from './set-checker';
import { keep, numberAt, type SyntaxLog } from './syntax-log';

const VERSION = '004010';

/** Checks one functional group from its GS to its GE. */
export class GroupChecker {
  readonly group: ReceivedGroup;
  private readonly setNumbers = new Set<string>();
  /** Null when the group is not one that we read. */
  private readonly grammar: Grammar | null = null;

  constructor(
    header: FileSegment,
    private readonly log: SyntaxLog,
    grammar: Grammar,
  ) {
    const [functionalId, controlNumber] = [keep(header, 1), keep(header, 6)];
    this.group = { functionalId, controlNumber, declaredSets: null, errors: [], sets: [] };
    const { errors } = this.group;
    if (functionalId !== grammar.functionalId) {
      errors.push('unsupported');
      const message = `Only groups of ${grammar.id} sets are read, whose GS01 is ${grammar.functionalId}.`;
      log.refuse(header, 1, 'unsupported_set', message);
    } else if (!keep(header, 8).startsWith(VERSION)) {
      errors.push('unsupportedVersion');
      log.refuse(header, 8, 'unsupported_version', `Only X12 version ${VERSION} is read.`);
    } else {
      this.grammar = grammar;
      const faults = log.checkElements(header, ENVELOPE_RULES.GS);
      if (faults.some(({ position }) => position === 6)) errors.push('badControlNumber');
    }
  }

  openSet(header: FileSegment, begin: (set: ReceivedSet) => SetContent): SetChecker {
    const checker = new SetChecker(header, this.log, this.grammar, begin);
    const { set } = checker;
    if (this.setNumbers.has(set.controlNumber)) {
      set.errors.push('repeatedControlNumber');
      this.log.refuse(header, 2, 'repeated_control_number', 'Each set of a group needs its own ST02.');
    }
    this.setNumbers.add(set.controlNumber);
    this.group.sets.push(set);
    return checker;
  }

  close(trailer: FileSegment): void {
    const { group, log } = this;
    group.declaredSets = numberAt(trailer, 1);
    log.checkElements(trailer, ENVELOPE_RULES.GE);
    if (!log.checkCount(trailer, group.sets.length, 'sets in the group')) group.errors.push('wrongCount');
    if (!log.checkControlNumber(trailer, 'GS06', group.controlNumber)) {
      group.errors.push('controlNumbersDiffer');
    }
  }

  closeWithoutTrailer(line: number): void {
    this.group.errors.push('noTrailer');
    this.log.missing(
      'GE',
      line,
      `Group ${this.group.controlNumber} has no GE, so the file may be incomplete.`,
    );
  }
}
