import { z } from 'zod';
import type { Prisma } from '@/lib/db/generated/client';
import type { FilePhase } from '@/lib/db/generated/enums';
import { pool } from '@/lib/db/pool';
import type { ByteSource } from '@/lib/formats/source';
import { readStoredFile } from './read-stored-file';

/** Each report is a commit, which waits for the disk, and a large file has a thousand batches. */
const REPORT_EVERY_MILLISECONDS = 250;

export const progressSchema = z
  .object({
    phase: z.enum(['queued', 'reading', 'applying', 'payees']),
    bytesRead: z.int(),
    rowsRead: z.int(),
  })
  .meta({ id: 'Progress' });
export type Progress = z.infer<typeof progressSchema>;

export const WITH_PROGRESS = {
  select: { sizeBytes: true, purgedAt: true, progress: { omit: { fileId: true } } },
} as const;

export function toProgress(original: Prisma.StoredFileGetPayload<typeof WITH_PROGRESS>): Progress {
  return original.progress ?? { phase: 'queued', bytesRead: 0, rowsRead: 0 };
}

export interface WatchedFile {
  source: ByteSource;
  /** Commits at once, outside the transaction that loads the file. */
  report(phase: FilePhase, rowsRead: number): Promise<void>;
}

/** A stored file to read while its uploader watches. */
export function watchFile(id: string): WatchedFile {
  let bytesRead = 0;
  let last = { phase: undefined as FilePhase | undefined, at: 0 };
  return {
    async *source() {
      bytesRead = 0;
      for await (const chunk of readStoredFile(id)) {
        bytesRead += chunk.length;
        yield chunk;
      }
    },
    async report(phase, rowsRead) {
      if (phase === last.phase && performance.now() - last.at < REPORT_EVERY_MILLISECONDS) return;
      last = { phase, at: performance.now() };
      await pool().query(
        `INSERT INTO file_progress (file_id, phase, bytes_read, rows_read) VALUES ($1, $2, $3, $4)
         ON CONFLICT (file_id) DO UPDATE SET phase = $2, bytes_read = $3, rows_read = $4`,
        [id, phase, bytesRead, rowsRead],
      );
    },
  };
}
