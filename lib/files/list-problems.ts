import { z } from 'zod';
import { LIMITS } from '@/lib/core/limits';
import { mapPage, type Page, type PageRequest } from '@/lib/core/page';
import { db } from '@/lib/db/client';
import { Severity } from '@/lib/db/generated/enums';
import { IN_FILE_ORDER, keysetPage } from '@/lib/db/keyset';
import type { Problem } from '@/lib/formats/problem';

export const problemSchema = z
  .object({
    severity: z.enum(Severity),
    code: z.string(),
    line: z.int().nullable(),
    field: z.string().nullable(),
    value: z.string().nullable(),
    message: z.string(),
  })
  .meta({ id: 'FileProblem' }) satisfies z.ZodType<Problem>;

/** The caller has checked that the actor may see the file. */
export async function problemsOf(fileId: string, request: PageRequest): Promise<Page<Problem>> {
  const page = await keysetPage(IN_FILE_ORDER, request, (slice) =>
    db().fileProblem.findMany({ ...slice, where: { AND: [{ fileId }, slice.where] } }),
  );
  return mapPage(page, (problem) => problemSchema.parse(problem));
}

export async function firstProblemsOf(file: { id: string; problemCount: number }): Promise<Problem[]> {
  if (file.problemCount === 0) return [];
  return (await problemsOf(file.id, { limit: LIMITS.problemsInFileRecord })).data;
}
