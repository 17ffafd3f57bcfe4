import { LIMITS } from '@/lib/core/limits';
import { formatCount } from '@/lib/core/text';
import { UnreadableFile } from '@/lib/formats/unreadable-file';
import type { ReceivedInterchange, ReceivedSet } from '../received';
import type { FileSegment } from '../split-segments';
import type { GroupChecker } from './group-checker';
import { InterchangeChecker } from './interchange-checker';
import type { Grammar, SetChecker, SetContent } from './set-checker';
import type { SyntaxLog } from './syntax-log';

export interface FileContent {
  grammar: Grammar;
  beginInterchange(header: FileSegment, interchange: ReceivedInterchange): void;
  beginSet: (set: ReceivedSet) => SetContent;
}

/** Hands each segment to the envelope that it lies in. A header or a trailer closes all that is open below it. */
export class EnvelopeReader {
  readonly interchanges: ReceivedInterchange[] = [];
  private interchange: InterchangeChecker | null = null;
  private group: GroupChecker | null = null;
  private set: SetChecker | null = null;
  private envelopeCount = 0;
  private lastLine = 0;

  constructor(
    private readonly content: FileContent,
    private readonly log: SyntaxLog,
  ) {}

  read(segment: FileSegment): void {
    if (!this.place(segment)) {
      this.log.misplaced(
        segment,
        'This is outside its envelope. They open as ISA, GS, ST and close as SE, GE, IEA.',
      );
    }
    this.lastLine = segment.line;
  }

  finish(): void {
    this.leaveInterchange();
  }

  private place(segment: FileSegment): boolean {
    const { interchange, group, set, content } = this;
    const { id } = segment;
    if (id === 'ISA') {
      this.leaveInterchange();
      this.countEnvelope(segment);
      this.interchange = new InterchangeChecker(segment, this.log);
      this.interchanges.push(this.interchange.interchange);
      content.beginInterchange(segment, this.interchange.interchange);
    } else if (id === 'GS' && interchange) {
      this.leaveGroup();
      this.countEnvelope(segment);
      this.group = interchange.openGroup(segment, content.grammar);
    } else if (id === 'ST' && group) {
      this.leaveSet();
      this.countEnvelope(segment);
      this.set = group.openSet(segment, content.beginSet);
    } else if (id === 'SE' && set) {
      set.close(segment);
      this.set = null;
    } else if (id === 'GE' && group) {
      this.leaveSet();
      group.close(segment);
      this.group = null;
    } else if (id === 'IEA' && interchange) {
      this.leaveGroup();
      interchange.close(segment);
      this.interchange = null;
    } else {
      set?.read(segment);
      return set !== null;
    }
    return true;
  }

  private leaveSet(): void {
    this.set?.closeWithoutTrailer();
    this.set = null;
  }

  private leaveGroup(): void {
    this.leaveSet();
    this.group?.closeWithoutTrailer(this.lastLine);
    this.group = null;
  }

  private leaveInterchange(): void {
    this.leaveGroup();
    this.interchange?.closeWithoutTrailer(this.lastLine);
    this.interchange = null;
  }

  private countEnvelope({ line }: FileSegment): void {
    if (++this.envelopeCount <= LIMITS.ediEnvelopes) return;
    const message = `The file has more than ${formatCount(LIMITS.ediEnvelopes)} interchanges, groups and sets. Put each account's checks in one set, or split the file.`;
    throw new UnreadableFile('too_many_envelopes', message, line);
  }
}
