import type { Party, ReceivedInterchange } from '../received';
import type { FileSegment } from '../split-segments';
import { ENVELOPE_RULES } from './envelope-rules';
import { GroupChecker } from './group-checker';
import type { Grammar } from './set-checker';
import { keep, numberAt, type SyntaxLog } from './syntax-log';

function partyAt(header: FileSegment, position: number): Party {
  const id = keep(header, position + 1);
  return { qualifier: keep(header, position), id, applicationId: id };
}

/** Checks one interchange from its ISA to its IEA. */
export class InterchangeChecker {
  readonly interchange: ReceivedInterchange;
  private readonly controlNumber: string;
  private readonly groupNumbers = new Set<number | null>();

  constructor(
    header: FileSegment,
    private readonly log: SyntaxLog,
  ) {
    this.controlNumber = keep(header, 13);
    this.interchange = {
      line: header.line,
      sender: partyAt(header, 5),
      receiver: partyAt(header, 7),
      controlNumber: numberAt(header, 13),
      isTest: keep(header, 15) === 'T',
      groups: [],
    };
    // ISA16 is a delimiter, and so may be a control character.
    const elements = header.elements.slice(0, ENVELOPE_RULES.ISA.length);
    log.checkElements({ ...header, elements }, ENVELOPE_RULES.ISA);
    if (!['P', 'T'].includes(keep(header, 15))) {
      log.refuse(header, 15, 'invalid_element', 'ISA15 must be P for production, or T for a test.');
    }
  }

  openGroup(header: FileSegment, grammar: Grammar): GroupChecker {
    const { sender, receiver, groups } = this.interchange;
    if (groups.length === 0)
      [sender.applicationId, receiver.applicationId] = [keep(header, 2), keep(header, 3)];
    const checker = new GroupChecker(header, this.log, grammar);
    const number = numberAt(header, 6);
    if (number !== null && this.groupNumbers.has(number)) {
      checker.group.errors.push('badControlNumber');
      this.log.refuse(
        header,
        6,
        'repeated_control_number',
        'Each group of an interchange needs its own GS06.',
      );
    }
    this.groupNumbers.add(number);
    groups.push(checker.group);
    return checker;
  }

  close(trailer: FileSegment): void {
    this.log.checkElements(trailer, ENVELOPE_RULES.IEA);
    this.log.checkCount(trailer, this.interchange.groups.length, 'groups in the interchange');
    this.log.checkControlNumber(trailer, 'ISA13', this.controlNumber);
  }

  closeWithoutTrailer(line: number): void {
    this.log.missing(
      'IEA',
      line,
      `Interchange ${this.controlNumber} has no IEA, so the file may be incomplete.`,
    );
  }
}
