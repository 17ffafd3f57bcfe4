import { formatDollars } from '@/lib/core/money';
import { formatCount } from '@/lib/core/text';
import type { ElementLog } from '../element-log';
import { elementAt } from '../segments';
import type { FileSegment } from '../split-segments';
import { readAmount } from '../values';
import type { Detail } from './read-detail';

const HASH_DIGITS = 10;

/** A hash total ignores signs and points, and keeps the last ten digits. */
function addToHash(hash: number, text: string | null): number {
  return (hash + Number((text ?? '').replace(/\D/g, '').slice(-HASH_DIGITS))) % 10 ** HASH_DIGITS;
}

/** Compares a set's CTT and AMT with its DADs. Voids and deletes count as adds do. */
export class SetTotals {
  private count = 0;
  private totalCents = 0;
  private amountHash = 0;
  private serialHash = 0;
  /** A DAD that could not be read is already an error, and would only show again as a wrong sum. */
  private isComplete = true;

  constructor(private readonly log: ElementLog) {}

  add(segment: FileSegment, detail: Detail | null): void {
    this.count++;
    this.isComplete &&= detail !== null;
    this.totalCents += detail?.amountCents ?? 0;
    this.amountHash = addToHash(this.amountHash, elementAt(segment, 8));
    this.serialHash = addToHash(this.serialHash, elementAt(segment, 9));
  }

  /** A sender may hash its amounts or its check numbers, and either will do. */
  checkCounts(segment: FileSegment): void {
    const { count, amountHash, serialHash } = this;
    if (Number(elementAt(segment, 1)) !== count) {
      this.refuse(segment, 1, `CTT01 must count the DAD segments, which come to ${formatCount(count)}.`);
    }
    const hash = elementAt(segment, 2);
    if (this.isComplete && hash !== null && ![amountHash, serialHash].includes(addToHash(0, hash))) {
      this.refuse(
        segment,
        2,
        `CTT02 must be the hash total of DAD08, ${amountHash}, or of DAD09, ${serialHash}.`,
      );
    }
  }

  checkAmount(segment: FileSegment): void {
    const declared = readAmount(elementAt(segment, 2) ?? '', Number.MAX_SAFE_INTEGER);
    if (!this.isComplete || declared === this.totalCents) return;
    const sum = formatDollars(this.totalCents);
    this.refuse(segment, 2, `AMT02 must be the sum of every DAD08, voids and deletes included: ${sum}.`);
  }

  private refuse(segment: FileSegment, position: number, message: string): void {
    this.log.refuse(segment, position, { code: 'control_total_mismatch', message });
  }
}
