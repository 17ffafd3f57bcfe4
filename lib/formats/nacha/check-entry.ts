import { checkCount } from '@/lib/formats/controls';
import { readField } from '@/lib/formats/fixed-record';
import type { ProblemLog } from '@/lib/formats/problem-log';
import type { BatchFacts } from './read-batch-header';
import type { GatheredEntry } from './read-entry';
import { findEntryObstacles } from './return-obstacles';

/** These faults change neither whose money moves nor how much, so they only warn. */
export function checkEntry({ detail, addenda }: GatheredEntry, batch: BatchFacts, log: ProblemLog): void {
  if (batch.isAdvice) return;
  // A notification of change is never returned, and an international one has none of the usual addenda.
  const obstacles =
    batch.secCode === 'COR' ? [] : findEntryObstacles(batch.entryLayout, detail.record, addenda);
  for (const { field, message } of obstacles) {
    detail.warn(field, 'unreturnable_entry', `${message} No return file can carry it.`);
  }
  const { title, fields } = batch.entryLayout;
  if (fields.addendaCount) {
    const value = readField(detail.record, fields.addendaCount);
    checkCount(log, { line: detail.line, record: title, field: 'addendaCount', value }, addenda.length);
  }
}
