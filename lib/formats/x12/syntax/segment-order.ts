import type { SegmentFault } from '../received';

export interface Place {
  /** Any one of these may stand here. */
  ids: readonly string[];
  use: 'required' | 'optional' | 'repeated';
}

/** A set with one loop, which starts again at each use of its first place. ST and SE are left out. */
export interface Outline {
  heading: readonly Place[];
  loop: readonly Place[];
  summary: readonly Place[];
}

type Misplacement = Exclude<SegmentFault['error'], 'missing' | 'badElements'>;

/** Follows one set's segments through its outline. */
export class SegmentOrder {
  private readonly places: readonly Place[];
  private readonly loopStart: number;
  private readonly loopEnd: number;
  private at = -1;

  constructor({ heading, loop, summary }: Outline) {
    this.places = [...heading, ...loop, ...summary];
    this.loopStart = heading.length;
    this.loopEnd = heading.length + loop.length;
  }

  /** Moves on to the segment, and returns the required ones that it passed over. One out of place moves nothing. */
  advance(id: string | null): string[] | Misplacement {
    if (id === null) return 'unrecognized';
    const { places, at, loopStart, loopEnd } = this;
    const isInLoop = at >= loopStart && at < loopEnd;
    if (isInLoop && places[loopStart]?.ids.includes(id)) {
      this.at = loopStart;
      return [];
    }
    const current = places[at];
    if (current?.ids.includes(id)) return current.use === 'repeated' ? [] : 'usedTooOften';

    const isReachable = (index: number): boolean =>
      index > at && (isInLoop || index <= loopStart || index >= loopEnd);
    const next = places.findIndex(({ ids }, index) => isReachable(index) && ids.includes(id));
    if (next >= 0) return this.moveTo(next);
    const first = places.findIndex(({ ids }) => ids.includes(id));
    if (first < 0) return 'notInSet';
    return first < at ? 'outOfOrder' : 'unexpected';
  }

  /** The required segments that never came. */
  finish(): string[] {
    return this.moveTo(this.places.length);
  }

  private moveTo(index: number): string[] {
    const passed = this.places.slice(this.at + 1, index);
    this.at = index;
    return passed.flatMap(({ ids, use }) => (use === 'required' ? ids.slice(0, 1) : []));
  }
}
