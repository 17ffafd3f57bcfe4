import { checkCount } from '@/lib/formats/controls';
import { readField } from '@/lib/formats/fixed-record';
import type { ProblemLog } from '@/lib/formats/problem-log';
import { findAddenda, MANDATORY_IAT_ADDENDA } from './addenda-records';
import type { BatchFacts } from './read-batch-header';
import type { GatheredEntry } from './read-entry';

/** These faults change neither whose money moves nor how much, so they only warn. */
export function checkEntry({ detail, addenda }: GatheredEntry, batch: BatchFacts, log: ProblemLog): void {
  if (batch.isAdvice) return;
  const unreturnable = (fault: string): string => `This entry ${fault}, so no return file can carry it.`;
  if (!/^\d{15}$/.test(detail.get('traceNumber'))) {
    detail.warn('traceNumber', 'unreturnable_entry', unreturnable('has no trace number of 15 digits'));
  }
  if (!/^\d{8}$/.test(detail.get('receivingBank'))) {
    detail.warn('receivingBank', 'unreturnable_entry', unreturnable('has no receiving bank of 8 digits'));
  }
  const required = batch.secCode === 'IAT' ? MANDATORY_IAT_ADDENDA : [];
  const missing = required.find((layout) => findAddenda(layout, addenda) === undefined);
  if (missing) {
    detail.warn('addendaIndicator', 'unreturnable_entry', unreturnable(`lacks its ${missing.title} record`));
  }
  const { title, fields } = batch.entryLayout;
  if (fields.addendaCount) {
    const value = readField(detail.record, fields.addendaCount);
    checkCount(log, { line: detail.line, record: title, field: 'addendaCount', value }, addenda.length);
  }
}
