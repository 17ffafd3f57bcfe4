import { readField } from '@/lib/formats/fixed-record';
import { findAddenda, MANDATORY_IAT_ADDENDA } from './addenda-records';
import { type EntryField, type EntryLayout, IAT_ENTRY } from './entry-records';

export interface EntryObstacle {
  field: EntryField;
  /** A sentence that names the field. */
  message: string;
}

/** What a return must repeat, and the entry lacks. */
export function findEntryObstacles(
  layout: EntryLayout,
  entry: string,
  addenda: readonly string[],
): EntryObstacle[] {
  const obstacles: EntryObstacle[] = [];
  if (!/^\d{8}$/.test(readField(entry, layout.fields.receivingBank))) {
    obstacles.push({ field: 'receivingBank', message: 'The receiving bank of the entry is not 8 digits.' });
  }
  if (!/^\d{15}$/.test(readField(entry, layout.fields.traceNumber))) {
    obstacles.push({ field: 'traceNumber', message: 'The trace number of the entry is not 15 digits.' });
  }
  const required = layout === IAT_ENTRY ? MANDATORY_IAT_ADDENDA : [];
  const missing = required.find((each) => findAddenda(each, addenda) === undefined);
  if (missing) {
    obstacles.push({ field: 'addendaIndicator', message: `The entry lacks its ${missing.title} record.` });
  }
  return obstacles;
}
