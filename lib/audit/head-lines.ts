import type { AuditVerdict } from './check-chains';
import type { ChainHead } from './entry-hash';

const HEAD_LINE = /^(bank|[0-9a-f-]{36}) +(\d{1,9}) +([0-9a-f]{64})\b/gm;

/** The heads of the sound chains, one a line, to be kept where the database's admins cannot reach. */
export function writeHeadLines({ chains }: AuditVerdict): string {
  return chains
    .filter(({ fault }) => fault === null)
    .map(({ name, length, hash, owner }) => `${name} ${length} ${hash} ${JSON.stringify(owner)}\n`)
    .join('');
}

/** Finds such lines in any text, so that a file of many days' output serves as it is. */
export function readHeadLines(text: string): ChainHead[] {
  return [...text.matchAll(HEAD_LINE)].map(([, name = '', length, hash = '']) => ({
    name,
    length: Number(length),
    hash,
  }));
}
