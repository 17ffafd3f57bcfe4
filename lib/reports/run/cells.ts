import { invariant } from '@/lib/core/errors';
import { Prisma } from '@/lib/db/generated/client';
import type { Sql } from '@/lib/db/sql';
import type { Cell } from '@/lib/formats/tabular/table';
import type { ReportColumn } from '../report';

export function columnNamed(key: string): Sql {
  invariant(/^[a-z][a-z\d_]*$/.test(key), 'a column is named in snake case');
  return Prisma.raw(`"${key}"`);
}

/** As under every list, a total of junk amounts stops at the largest safe integer. */
function toWholeNumber(text: string): number {
  return Math.max(Number.MIN_SAFE_INTEGER, Math.min(Number(text), Number.MAX_SAFE_INTEGER));
}

/** Reads a value as Postgres writes it. */
export function toCell(
  { type, labels }: Pick<ReportColumn, 'type' | 'labels'>,
  text: string | null = null,
): Cell {
  if (text === null) return null;
  if (type === 'money' || type === 'count') return toWholeNumber(text);
  if (type === 'percent') return Math.round(Number(text) * 10) / 10;
  if (type === 'instant') return new Date(text).toISOString();
  if (!labels) return text;
  const codes = text.startsWith('{') ? text.slice(1, -1).split(',') : [text];
  return codes.map((code) => labels[code] ?? code).join(', ');
}
