import { z } from 'zod';
import { toCents } from '@/lib/core/money';
import type { Prisma } from '@/lib/db/generated/client';
import { Channel, PresentmentFileStatus } from '@/lib/db/generated/enums';
import { type Progress, progressSchema, toProgress, WITH_PROGRESS } from '@/lib/files/file-progress';
import { problemSchema } from '@/lib/files/list-problems';
import { countIgnored } from './count-ignored';

export const presentmentFileViewSchema = z
  .object({
    id: z.string(),
    name: z.string(),
    status: z.enum(PresentmentFileStatus),
    itemCount: z.int(),
    totalCents: z.int(),
    matchedCount: z.int(),
    exceptionCount: z.int(),
    ignoredCount: z.int().describe('The sum of the next three.'),
    unknownAccountCount: z.int(),
    noServiceCount: z.int(),
    repeatCount: z.int().describe('Items that an earlier file had already brought.'),
    readingCount: z.int().describe('Items whose payee is still to be read, and which may yet be exceptions.'),
    problemCount: z.int(),
    channel: z.enum(Channel),
    uploadedBy: z.string(),
    receivedAt: z.iso.datetime(),
    sizeBytes: z.int(),
    purged: z.boolean().describe('The original can no longer be downloaded.'),
    progress: progressSchema.nullable().describe('Set while the file is processing.'),
  })
  .meta({ id: 'PresentmentFileSummary' });
export type PresentmentFileView = z.infer<typeof presentmentFileViewSchema>;

export const presentmentFileDetailSchema = presentmentFileViewSchema
  .extend({ problems: z.array(problemSchema).describe('The first 100, errors before warnings.') })
  .meta({ id: 'PresentmentFile' });
export type PresentmentFileDetail = z.infer<typeof presentmentFileDetailSchema>;

export const PRESENTMENT_FILE_VIEW = { original: WITH_PROGRESS } as const;

function progressOf({
  status,
  itemCount,
  readingCount,
  original,
}: Prisma.PresentmentFileGetPayload<{ include: typeof PRESENTMENT_FILE_VIEW }>): Progress | null {
  if (readingCount > 0) return { phase: 'payees', bytesRead: original.sizeBytes, rowsRead: itemCount };
  return status === 'processing' ? toProgress(original) : null;
}

export function toPresentmentFileView(
  file: Prisma.PresentmentFileGetPayload<{ include: typeof PRESENTMENT_FILE_VIEW }>,
): PresentmentFileView {
  return presentmentFileViewSchema.parse({
    ...file,
    status: file.readingCount > 0 ? 'processing' : file.status,
    totalCents: toCents(file.totalCents),
    ignoredCount: countIgnored(file),
    uploadedBy: file.uploaderName,
    receivedAt: file.receivedAt.toISOString(),
    sizeBytes: file.original.sizeBytes,
    purged: file.original.purgedAt !== null,
    progress: progressOf(file),
  });
}
