import { LIMITS } from '@/lib/core/limits';
import { type Cents, formatDollars } from '@/lib/core/money';
import { formatCount } from '@/lib/core/text';
import type { ProblemLog } from './problem-log';
import { UnreadableFile } from './unreadable-file';

/** One figure of a control record in a bank's file. */
export interface Control {
  line: number;
  /** The record, in words: `bundle control`. */
  record: string;
  field: string;
  /** As written, but trimmed. */
  value: string;
}

function parseFigure(text: string): bigint | null {
  return /^[+-]?\d{1,30}$/.test(text) ? BigInt(text) : null;
}

function describeCents(cents: bigint): string {
  return Number.isSafeInteger(Number(cents)) ? formatDollars(Number(cents)) : `${String(cents)} cents`;
}

/** A total that disagrees rejects the file. `alternatives` are what other lawful ways of adding come to. */
export function checkTotal(
  log: ProblemLog,
  { record, ...place }: Control,
  computed: bigint,
  alternatives: readonly bigint[] = [],
): void {
  const declared = place.value === '' ? 0n : parseFigure(place.value);
  if (declared !== null && (declared === computed || alternatives.includes(declared))) return;
  const given = declared === null ? 'no readable total' : `a total of ${describeCents(declared)}`;
  const message = `The ${record} gives ${given}, but its amounts come to ${describeCents(computed)}. Ask the sender for the file again.`;
  log.error({ ...place, code: 'control_total_mismatch', message });
}

/** Senders count in different ways, and a refused file leaves a day's items unchecked. So this only warns. */
export function checkCount(
  log: ProblemLog,
  { record, ...place }: Control,
  computed: number,
  alternatives: readonly number[] = [],
): void {
  if (place.value === '') return;
  const declared = Number(parseFigure(place.value) ?? Number.NaN);
  if (declared === computed || alternatives.includes(declared)) return;
  const message = `The ${record} gives another count than the ${formatCount(computed)} found. If the amounts agree, the sender only counts differently.`;
  log.warn({ ...place, code: 'control_count_mismatch', message });
}

export function missingTrailer(record: string, line: number): UnreadableFile {
  const message = `The ${record} record is missing here, so the file may be incomplete. Ask the sender for it again.`;
  return new UnreadableFile('missing_trailer', message, line);
}

export function misplacedRecord(record: string, header: string, line: number): UnreadableFile {
  const message = `This ${record} record has no ${header} record before it. Ask the sender for the file again.`;
  return new UnreadableFile('misplaced_record', message, line);
}

/** Keeps a file within what can be stored, and added up exactly. */
export class FileSizeGuard {
  private count = 0;
  private totalCents: Cents = 0;

  add(amountCents: Cents, line: number): void {
    this.totalCents += amountCents;
    if (++this.count > LIMITS.fileRows) {
      const message = `The file has more than ${formatCount(LIMITS.fileRows)} items. Split it into smaller files.`;
      throw new UnreadableFile('too_many_rows', message, line);
    }
    if (!Number.isSafeInteger(this.totalCents)) {
      const message = 'The amounts add up to more than can be counted exactly. Split the file.';
      throw new UnreadableFile('total_too_large', message, line);
    }
  }
}
