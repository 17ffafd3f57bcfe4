import { ACH_EXPORTS } from '@/lib/ach/reporting/ach-exports';
import { notFound } from '@/lib/core/errors';
import type { ExportFormat } from './export-format';

export const EXPORT_FORMATS: readonly ExportFormat[] = [...ACH_EXPORTS];

export function findExportFormat(id: string): ExportFormat {
  const format = EXPORT_FORMATS.find((offered) => offered.id === id);
  if (!format) throw notFound('export format');
  return format;
}
