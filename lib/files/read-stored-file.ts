import pg from 'pg';
import type { AuditEvent } from '@/lib/audit/record-audit';
import { queryBytes } from '@/lib/db/bulk/query-bytes';

export const DOWNLOAD_ACTIONS = [
  'export.downloaded',
  'download.downloaded',
  'issue_file.downloaded',
  'presentment_file.downloaded',
  'outgoing_file.downloaded',
  'mailbox.downloaded',
  'mapping.downloaded',
  'item.image_viewed',
] as const;

export interface DownloadEvent extends AuditEvent {
  action: (typeof DOWNLOAD_ACTIONS)[number];
}

export interface Download {
  /** What the audit log is to say. Only a sample or an empty template goes unrecorded. */
  audit: DownloadEvent | 'holds_no_data';
  name: string;
  /** Only for bytes of our own making. Anything else is served as plain bytes. */
  mediaType?: string;
  /** Unknown for a file that is written as it is sent. */
  sizeBytes?: number;
  bytes: AsyncIterable<Uint8Array> | Iterable<Uint8Array>;
}

export function readChunk(id: string, position: number): Promise<Buffer | undefined> {
  return queryBytes(
    `SELECT bytes FROM stored_file_chunks WHERE file_id = ${pg.escapeLiteral(id)} AND position = ${position}`,
  );
}

export async function* readStoredFile(id: string): AsyncGenerator<Uint8Array> {
  for (let position = 0; ; position++) {
    const chunk = await readChunk(id, position);
    if (!chunk) return;
    yield chunk;
  }
}
