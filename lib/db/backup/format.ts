import { z } from 'zod';

/**
 * Every later release must read what this describes. A file is a first line that names the format, one
 * gzip stream, and a last line with the SHA-256 of all before it. The stream holds sections: the manifest,
 * each of its tables as COPY text, and the queued jobs. A section is a run of pieces, each behind its
 * length, and ends with a length of zero.
 */
export const FORMAT_VERSION = 1;

export const FIRST_LINE = `Positive Pay backup, format ${FORMAT_VERSION}\n`;
export const FIRST_LINE_PATTERN = /^Positive Pay backup, format (\d{1,4})\n/;

export function lastLine(sha256: string): string {
  return `\nsha256 ${sha256}\n`;
}
export const LAST_LINE_PATTERN = /^\nsha256 ([\da-f]{64})\n$/;
export const LAST_LINE_BYTES = lastLine('0'.repeat(64)).length;

export const LENGTH_BYTES = 4;

/** How values are spelt in COPY text, whatever a server's own defaults. A long backup must not be timed out. */
export const SESSION_SETTINGS = `
  SET client_encoding = 'UTF8'; SET TimeZone = 'UTC'; SET DateStyle = 'ISO'; SET IntervalStyle = 'postgres';
  SET bytea_output = 'hex'; SET extra_float_digits = 3; SET row_security = off;
  SET statement_timeout = 0; SET idle_in_transaction_session_timeout = 0`;

export const manifestSchema = z.object({
  takenAt: z.iso.datetime(),
  release: z.string(),
  migrations: z.array(z.string()),
  tables: z.array(z.object({ name: z.string(), columns: z.array(z.string()) })),
  sequences: z.array(z.object({ name: z.string(), lastValue: z.string(), isCalled: z.boolean() })),
  /** The fingerprint tells whether a secret is the one that sealed the values. The secret itself may be absent. */
  secret: z.object({ fingerprint: z.string(), value: z.string().nullable() }),
});
export type Manifest = z.infer<typeof manifestSchema>;
export type Table = Manifest['tables'][number];

export type Section = AsyncIterable<Buffer> | Iterable<Buffer>;
