import { LIMITS } from '@/lib/core/limits';
import { formatCount } from '@/lib/core/text';
import { fileError, type Problem } from './problem';

/**
 * A fault after which nothing more of a file can be read. It never leaves a reader, which reports its
 * problem. Having a class of its own keeps a failed disk or database from passing for a bad file.
 */
export class UnreadableFile extends Error {
  override readonly name = 'UnreadableFile';
  readonly problem: Problem;

  constructor(code: string, message: string, line: number | null = null) {
    super(message);
    this.problem = { ...fileError(code, message), line };
  }
}

export function formatMegabytes(bytes: number): string {
  return `${formatCount(Math.round(bytes / 2 ** 20))} MB`;
}

export function rowTooLong(line: number): UnreadableFile {
  return new UnreadableFile(
    'row_too_long',
    `This row is longer than ${formatCount(LIMITS.rowCharacters)} characters. Put each check on a line of its own.`,
    line,
  );
}

export function noRows(): UnreadableFile {
  const message = 'The file has no checks in it. Check that it is the right file, and the right layout.';
  return new UnreadableFile('no_rows', message);
}

export function tooManyRows(line: number): UnreadableFile {
  const message = `The file has more than ${formatCount(LIMITS.fileRows)} checks. Split it into smaller files.`;
  return new UnreadableFile('too_many_rows', message, line);
}

export function totalTooLarge(line: number): UnreadableFile {
  const message = 'The amounts add up to more than can be counted exactly. Check them, or split the file.';
  return new UnreadableFile('total_too_large', message, line);
}
