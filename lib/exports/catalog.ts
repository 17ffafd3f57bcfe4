import { ACH_EXPORTS } from '@/lib/ach/reporting/ach-exports';
import { notFound } from '@/lib/core/errors';
import { STATEMENT_EXPORTS } from '@/lib/statements/statement-exports';
import { ARP_EXPORTS } from './arp/arp-exports';
import { CLEARED_CHECKS_EXPORT } from './edi/cleared-checks-export';
import type { ExportFormat } from './export-format';
import { PAID_ITEMS_EXPORT } from './paid-extract/paid-items-export';

export const EXPORT_FORMATS: readonly ExportFormat[] = [
  ...STATEMENT_EXPORTS,
  PAID_ITEMS_EXPORT,
  ...ARP_EXPORTS,
  CLEARED_CHECKS_EXPORT,
  ...ACH_EXPORTS,
];

export function findExportFormat(id: string): ExportFormat {
  const format = EXPORT_FORMATS.find((offered) => offered.id === id);
  if (!format) throw notFound('export format');
  return format;
}
