import { LIMITS } from '@/lib/core/limits';
import { formatCount } from '@/lib/core/text';
import { fileError, type Problem } from './problem';

/** What a problem says of itself. The place is optional, as some concern the whole file. */
export type Finding = Pick<Problem, 'code' | 'message'> & Partial<Pick<Problem, 'line' | 'field' | 'value'>>;

const UNPRINTABLE = /[\p{Cc}\p{Cs}]/gu;

function escapeUnprintable(text: string): string {
  return text.replace(UNPRINTABLE, (found) => `\\u${found.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** Text from a file, made safe to store, to print on a terminal and to show in one line. */
export function excerpt(text: string): string {
  const kept = text.slice(0, LIMITS.problemValueCharacters);
  // Rebuilt from its characters, because a slice would keep its whole block of the file in memory.
  return escapeUnprintable(Array.from(kept).join('')) + (kept.length < text.length ? '…' : '');
}

/** Collects the problems of one file, within the limits, for a reader to hand on batch by batch. */
export class ProblemLog {
  private pending: Problem[] = [];
  private errorCount = 0;
  private warningCount = 0;
  private readonly codesWarnedOnce = new Set<string>();

  /** A reader stops when this is true. */
  get isFull(): boolean {
    return this.errorCount >= LIMITS.problemsPerFile;
  }

  error(finding: Finding): void {
    if (this.isFull) return;
    this.add('error', finding);
    if (++this.errorCount < LIMITS.problemsPerFile) return;
    const message = `Reading stopped after ${formatCount(this.errorCount)} errors. Check that the layout is the right one for this file.`;
    this.pending.push(fileError('too_many_problems', message));
  }

  warn(finding: Finding): void {
    if (++this.warningCount <= LIMITS.warningsPerFile) {
      this.add('warning', finding);
    } else if (this.warningCount === LIMITS.warningsPerFile + 1) {
      const message = `Only the first ${formatCount(LIMITS.warningsPerFile)} warnings are listed. There are more.`;
      this.add('warning', { code: 'too_many_warnings', message });
    }
  }

  /** For what concerns the whole file. It is told where it first shows, however many warnings came before. */
  warnOnce(finding: Finding): void {
    if (this.codesWarnedOnce.has(finding.code)) return;
    this.codesWarnedOnce.add(finding.code);
    this.add('warning', finding);
  }

  /** The problems found since the last call. */
  drain(): Problem[] {
    const problems = this.pending;
    this.pending = [];
    return problems;
  }

  private add(severity: Problem['severity'], finding: Finding): void {
    const { code, line = null, field = null, value = null, message } = finding;
    const shown = value === null ? null : excerpt(value);
    this.pending.push({ severity, code, line, field, value: shown, message: escapeUnprintable(message) });
  }
}
