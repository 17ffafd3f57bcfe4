import { createHash } from 'node:crypto';
import { invariant } from '@/lib/core/errors';

const STATES = 2 ** 32;

/** The same seed always gives the same sequence. It is for sample data, and never for secrets. */
export class Random {
  #state: number;

  constructor(...seed: (string | number)[]) {
    this.#state = createHash('sha256').update(seed.join('/')).digest().readUInt32BE();
  }

  /** From 0 up to, but not including, 1. A linear congruential generator, of which the high bits count. */
  fraction(): number {
    this.#state = (Math.imul(this.#state, 1_664_525) + 1_013_904_223) >>> 0;
    return this.#state / STATES;
  }

  chance(probability: number): boolean {
    return this.fraction() < probability;
  }

  /** Both ends included. */
  between(least: number, most: number): number {
    return least + Math.floor(this.fraction() * (most - least + 1));
  }

  /** Small values come up more often than large ones, as with invoices and days in the mail. */
  skewedBetween(least: number, most: number): number {
    return Math.round(least * (most / least) ** this.fraction());
  }

  pick<Item>(items: readonly Item[]): Item {
    const item = items[this.between(0, items.length - 1)];
    invariant(item !== undefined, 'there is something to pick from');
    return item;
  }

  /** Up to `count` of the items, none of them twice. */
  sample<Item>(items: readonly Item[], count: number): Item[] {
    return items
      .map((item) => ({ item, rank: this.fraction() }))
      .sort((first, second) => first.rank - second.rank)
      .slice(0, count)
      .map(({ item }) => item);
  }
}
