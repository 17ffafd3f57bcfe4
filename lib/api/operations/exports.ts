import { z } from 'zod';
import { idSchema } from '@/lib/core/inputs';
import { EXPORT_FORMATS } from '@/lib/exports/catalog';
import { exportFilterSchema } from '@/lib/exports/export-scope';
import { exportsFor, exportViewSchema } from '@/lib/exports/exports-for';
import { runExport } from '@/lib/exports/run-export';
import { download, json } from '../operation';
import { pageOf } from '../schemas';

const OPTIONS = Object.fromEntries(
  EXPORT_FORMATS.flatMap(({ options = [] }) => options).map(({ name, label }) => [
    name,
    z.string().optional().describe(`${label}, for the formats that list this option.`),
  ]),
);

const exportQuerySchema = exportFilterSchema.safeExtend(OPTIONS as object) as typeof exportFilterSchema;

export const EXPORTS = [
  json({
    method: 'GET',
    path: '/exports',
    name: 'listExports',
    summary: 'List the export formats, with their options',
    needs: ['run_reports'],
    query: z.object({ clientId: idSchema.optional() }),
    answer: pageOf(exportViewSchema),
    run: async ({ actor, query }) => ({
      data: await exportsFor(actor, query.clientId),
      nextCursor: null,
      previousCursor: null,
    }),
  }),
  download({
    path: '/exports/{id}',
    name: 'downloadExport',
    summary: `Download an export: ${EXPORT_FORMATS.map(({ id }) => id).join(', ')}`,
    needs: ['run_reports'],
    query: exportQuerySchema,
    run: ({ actor, id, query }) => runExport(actor, id, query),
  }),
];
