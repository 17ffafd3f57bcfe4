/**
 * Readings of a file are compared by how surprising they make its figures, in bits: a cost of n bits is a
 * chance of one in 2^n. A run of check numbers costs little as check numbers, and much as amounts.
 */

export const DIGIT_BITS = Math.log2(10);

/** The cost of a value that does not fit its field. A damaged row or a trailer should not hide the layout. */
export function misfitBits(text: string): number {
  return 25 + DIGIT_BITS * text.length;
}

/** Numbers that people choose, such as a first check number, are rich in zeros. */
export function chosenBits(digits: string): number {
  let bits = 0;
  for (const digit of digits) bits += digit === '0' ? 1.6 : 3.7;
  return bits;
}

/** Learns how often each kind of thing happens in this file, from a prior count for each. */
export class Habits<Kind extends string> {
  private readonly counts: Record<Kind, number>;
  private total: number;

  constructor(priors: Record<Kind, number>) {
    this.counts = { ...priors };
    this.total = Object.values<number>(priors).reduce((sum, count) => sum + count, 0);
  }

  see(kind: Kind): number {
    return -Math.log2(this.counts[kind]++ / this.total++);
  }
}

/** The cost of a column that holds few different values, given what a new one costs. */
export function repeatingBits(values: readonly string[], newBits: (value: string) => number): number {
  const habits = new Habits({ same: 6, seen: 0.5, unseen: 0.5 });
  const seen = new Set<string>();
  let bits = 0;
  for (const [index, value] of values.entries()) {
    if (index === 0) bits += newBits(value);
    else if (value === values[index - 1]) bits += habits.see('same');
    else if (seen.has(value)) bits += habits.see('seen') + Math.log2(seen.size - 1);
    else bits += habits.see('unseen') + newBits(value);
    seen.add(value);
  }
  return bits;
}

/** The values of one place, read in one role. */
export interface Fit {
  bits: number;
  /** Null where a value is blank or does not fit. */
  parsed: (string | number | null)[];
}
