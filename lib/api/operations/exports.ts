import { z } from 'zod';
import { idSchema } from '@/lib/core/inputs';
import { pageRequestSchema } from '@/lib/core/page';
import { EXPORT_FORMATS } from '@/lib/exports/catalog';
import { exportFilterSchema } from '@/lib/exports/export-scope';
import { exportsFor, exportViewSchema } from '@/lib/exports/exports-for';
import { runExport } from '@/lib/exports/run-export';
import { download, shortList } from '../operation';

const OPTIONS = Object.fromEntries(
  EXPORT_FORMATS.flatMap(({ options = [] }) => options).map(({ name, label }) => [
    name,
    z.string().optional().describe(`${label}, for the formats that list this option.`),
  ]),
);

const exportQuerySchema = exportFilterSchema.safeExtend(OPTIONS as object) as typeof exportFilterSchema;

export const EXPORTS = [
  shortList({
    path: '/exports',
    name: 'listExports',
    summary: 'List the export formats, with their options',
    needs: ['run_reports'],
    query: pageRequestSchema.extend({ clientId: idSchema.optional() }),
    item: exportViewSchema,
    all: (actor, { clientId }) => exportsFor(actor, clientId),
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
