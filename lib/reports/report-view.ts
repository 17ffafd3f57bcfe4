import { z } from 'zod';
import { CELL_TYPES } from '@/lib/formats/tabular/table';

const cellSchema = z
  .union([z.string(), z.number()])
  .nullable()
  .describe('Money is in cents, and a percentage runs to 100.');

const columnViewSchema = z.object({
  key: z.string(),
  label: z.string(),
  type: z.enum([...CELL_TYPES, 'account']),
});
export type ColumnView = z.infer<typeof columnViewSchema>;

const rowViewSchema = z.object({
  id: z.string(),
  values: z.record(z.string(), cellSchema).describe("By column's key."),
  links: z.record(z.string(), z.string()).describe("The page that a cell opens, by column's key."),
});
export type RowView = z.infer<typeof rowViewSchema>;

export const reportViewSchema = z
  .object({
    id: z.string(),
    title: z.string(),
    from: z.iso.date(),
    to: z.iso.date(),
    filters: z.array(z.string()).describe('What the report covers, in words.'),
    notes: z.array(z.string()),
    summary: z.array(
      z.object({
        label: z.string(),
        type: z.enum(['money', 'count', 'percent']),
        value: cellSchema,
        count: z.int().nullable(),
        href: z.string().nullable(),
      }),
    ),
    columns: z.array(columnViewSchema),
    count: z.int().describe('Of the whole report, like its totals and its summary.'),
    totals: z.record(z.string(), cellSchema),
    data: z.array(rowViewSchema),
    nextCursor: z.string().nullable(),
    previousCursor: z.string().nullable(),
  })
  .meta({ id: 'Report' });
export type ReportView = z.infer<typeof reportViewSchema>;
