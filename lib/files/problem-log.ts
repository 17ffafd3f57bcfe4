import { createStagingTable } from '@/lib/db/bulk/staging-table';
import { db } from '@/lib/db/client';
import { isError, type Problem } from '@/lib/formats/problem';

/** Gathers a file's problems in the database, since every row of a large file may have one. */
export interface ProblemLog {
  add(problems: readonly Problem[]): Promise<void>;
  hasError(): boolean;
  /** Keeps the problems with the file, errors first, and returns how many there are. */
  save(fileId: string): Promise<number>;
}

/** A problem quotes its file, which may hold the one character that Postgres text cannot. */
function printable(text: string | null): string | null {
  return text?.replaceAll('\0', '␀') ?? null;
}

export async function openProblemLog(): Promise<ProblemLog> {
  let added = 0;
  let hasError = false;
  const table = await createStagingTable<Problem>('found_problems', {
    found: ['integer', () => added++],
    severity: ['severity', (problem) => problem.severity],
    code: ['text', (problem) => problem.code],
    line: ['integer', (problem) => problem.line],
    field: ['text', (problem) => problem.field],
    value: ['text', (problem) => printable(problem.value)],
    message: ['text', (problem) => printable(problem.message)],
  });
  return {
    async add(problems) {
      hasError ||= problems.some(isError);
      await table.append(problems);
    },
    hasError: () => hasError,
    save: (fileId) => db().$executeRaw`
      INSERT INTO file_problems (file_id, position, severity, code, line, field, value, message)
      SELECT ${fileId}::uuid, row_number() OVER (ORDER BY severity, line NULLS FIRST, found),
             severity, code, line, field, value, message
      FROM ${table.name}`,
  };
}
