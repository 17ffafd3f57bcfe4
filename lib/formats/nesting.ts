import { misplacedRecord, missingTrailer } from './controls';

interface Titled {
  title: string;
}

export interface Level<Layout> {
  header: Layout;
  trailer: Layout;
}

/** Holds a file's records to its levels, and keeps an envelope for each level that is open. */
export class Nesting<Layout extends Titled, Envelope extends { level: Level<Layout>; innerCount: number }> {
  /** From the outside in. */
  readonly open: Envelope[] = [];

  /** `levels` go from the outside in, so that a level's place in the list is its depth. */
  constructor(private readonly levels: readonly Level<Layout>[]) {}

  enter(envelope: Envelope, line: number): void {
    this.expectDepth(this.levels.indexOf(envelope.level), envelope.level.header, line);
    const outer = this.open.at(-1);
    if (outer) outer.innerCount++;
    this.open.push(envelope);
  }

  /** Returns the envelope that a trailer closes. */
  leave(trailer: Layout, line: number): Envelope | undefined {
    this.expectDepth(this.levels.findIndex((level) => level.trailer === trailer) + 1, trailer, line);
    return this.open.pop();
  }

  /** For a record that belongs in the innermost level. */
  expectAllOpen(layout: Layout, line: number): void {
    this.expectDepth(this.levels.length, layout, line);
  }

  end(line: number): void {
    const innermost = this.open.at(-1);
    if (innermost) throw missingTrailer(innermost.level.trailer.title, line);
  }

  private expectDepth(depth: number, { title }: Layout, line: number): void {
    if (this.open.length > depth) this.end(line);
    const absent = this.levels[this.open.length];
    if (absent && this.open.length < depth) throw misplacedRecord(title, absent.header.title, line);
  }
}
