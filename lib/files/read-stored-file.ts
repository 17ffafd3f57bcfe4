import { pool } from '@/lib/db/pool';

export interface Download {
  name: string;
  /** Only for bytes of our own making. Anything else is served as plain bytes. */
  mediaType?: string;
  /** Unknown for a file that is written as it is sent. */
  sizeBytes?: number;
  bytes: AsyncIterable<Uint8Array> | Iterable<Uint8Array>;
}

export async function* readStoredFile(id: string): AsyncGenerator<Uint8Array> {
  for (let position = 0; ; position++) {
    const { rows } = await pool().query<{ bytes: Buffer }>(
      'SELECT bytes FROM stored_file_chunks WHERE file_id = $1 AND position = $2',
      [id, position],
    );
    if (!rows[0]) return;
    yield rows[0].bytes;
  }
}
