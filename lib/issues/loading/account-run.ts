import { addToTally, type Tally } from '@/lib/core/page';
import { deletes, type IssueRecord } from '@/lib/formats/issue-file/record';

/** What a file's rows for one account come to, in memory that does not grow with the file. */
export class AccountRun {
  readonly tally: Tally = { count: 0, totalCents: 0 };
  lowest = Infinity;
  highest = -Infinity;
  /** Every row so far adds a check, and lies outside those before it. So no two can be the same check. */
  isPlain = true;

  add({ serial, type, amountCents }: IssueRecord): this {
    addToTally(this.tally, amountCents);
    const number = Number(serial);
    if (deletes(type) || (number >= this.lowest && number <= this.highest)) this.isPlain = false;
    this.lowest = Math.min(this.lowest, number);
    this.highest = Math.max(this.highest, number);
    return this;
  }
}
