import { LIMITS } from '@/lib/core/limits';
import type { Problem } from '@/lib/formats/problem';
import { type CsvRow, writeCsv } from '@/lib/formats/write-csv';
import { problemsOf } from './list-problems';
import type { Download, DownloadEvent } from './read-stored-file';

const HEADER = ['severity', 'line', 'field', 'value', 'message', 'code'] as const;

type Batches = AsyncIterable<readonly Problem[]> | Iterable<readonly Problem[]>;

async function* toRows(batches: Batches): AsyncGenerator<CsvRow[]> {
  for await (const problems of batches)
    yield problems.map((problem) => HEADER.map((column) => problem[column]));
}

export function problemsCsv(
  fileName: string,
  batches: Batches,
  about: Omit<DownloadEvent, 'summary'>,
): Download {
  return {
    name: `${fileName.replace(/\.\w+$/, '')}-problems.csv`,
    bytes: writeCsv(HEADER, toRows(batches)),
    audit: { ...about, summary: `Downloaded the problems of “${fileName}”` },
  };
}

/** The caller has checked that the actor may see the file. */
export async function* allProblemsOf(fileId: string): AsyncGenerator<Problem[]> {
  let cursor: string | undefined;
  do {
    const page = await problemsOf(fileId, { cursor, limit: LIMITS.pageRows });
    yield page.data;
    cursor = page.nextCursor ?? undefined;
  } while (cursor);
}
