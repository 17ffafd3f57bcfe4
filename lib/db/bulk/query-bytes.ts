import { to as copyTo } from 'pg-copy-streams';
import { pool } from '../pool';

/** In binary COPY: the signature, flags and extension length, then the row's field count and the value's length. */
const LEADING_BYTES = 11 + 4 + 4 + 2 + 4;
const TRAILER_BYTES = 2;

/**
 * The one `bytea` that a query selects, if it finds a row. An ordinary answer comes as hex, and decoding that
 * takes longer than parsing the file. COPY has no parameters, so the caller quotes any value.
 */
export async function queryBytes(query: string): Promise<Buffer | undefined> {
  const connection = await pool().connect();
  // The pool does not listen for a lost connection while it is lent. The stream reports the same error.
  const ignore = (): void => undefined;
  connection.on('error', ignore);
  let failed = true;
  try {
    const pieces = await connection.query(copyTo(`COPY (${query}) TO STDOUT (FORMAT binary)`)).toArray();
    failed = false;
    const answer = Buffer.concat(pieces as Buffer[]);
    return answer.length < LEADING_BYTES ? undefined : answer.subarray(LEADING_BYTES, -TRAILER_BYTES);
  } finally {
    connection.off('error', ignore).release(failed);
  }
}
