import { checkCount, checkTotal } from '@/lib/formats/controls';
import type { ProblemLog } from '@/lib/formats/problem-log';
import type { BatchHeader } from './read-batch-header';
import type { RecordFields } from './record-fields';
import type { Totals } from './totals';

/** Both control records give the same four figures. */
export function checkControl<Name extends string>(
  control: RecordFields<Name | keyof Totals>,
  totals: Totals,
  log: ProblemLog,
): void {
  for (const name of ['totalDebitAmount', 'totalCreditAmount'] as const) {
    if (control.amount(name) !== null) checkTotal(log, control.control(name), totals[name]);
  }
  checkCount(log, control.control('entryAndAddendaCount'), totals.entryAndAddendaCount);
  const { record, value } = control.control('entryHash');
  if (Number(value) !== totals.entryHash) {
    const message = `The ${record} gives another entry hash than the ${totals.entryHash} that its entries come to.`;
    control.warn('entryHash', 'control_hash_mismatch', message);
  }
}

const REPEATED_FIELDS = { companyId: 'company ID', batchNumber: 'batch number' } as const;

type RepeatedField = keyof typeof REPEATED_FIELDS;

export function checkRepeatedFields<Name extends string>(
  control: RecordFields<Name | RepeatedField>,
  header: BatchHeader,
): void {
  for (const name of Object.keys(REPEATED_FIELDS) as RepeatedField[]) {
    if (control.get(name) === header.get(name)) continue;
    const message = `The batch control gives another ${REPEATED_FIELDS[name]} than its header on line ${header.line}, which is the one that counts.`;
    control.warn(name, 'control_field_mismatch', message);
  }
}
