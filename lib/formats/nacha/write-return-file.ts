import type { CalendarDate } from '@/lib/core/dates';
import { invariant } from '@/lib/core/errors';
import { amendRecord, readField, type RecordLayout, writeRecord } from '@/lib/formats/fixed-record';
import { findAddenda, MANDATORY_IAT_ADDENDA, RETURN_ADDENDA } from './addenda-records';
import { tieAddenda } from './compose-entry';
import { ENTRY, entryLayoutOf, IAT_ENTRY, secCodeOf } from './entry-records';
import { BATCH_HEADER, SERVICE_CLASSES } from './envelope-records';
import { findEntryObstacles } from './return-obstacles';
import { withCheckDigit, withoutCheckDigit } from './routing';
import { directionOf, toReturnCode } from './transaction-codes';
import { type EntryStream, type OutgoingEntry, writeAchFile } from './write-file';

export { achReturnCode, type AchReturnReason } from './return-codes';

export interface AchReturn {
  /** The entry as it came: its batch header, itself and its addenda. */
  records: readonly string[];
  /** Such as `R29`. */
  code: string;
}

export interface AchReturnFileOptions {
  bankRouting: string;
  bankName: string;
  destinationRouting: string;
  creationDate: CalendarDate;
  /** `HH:MM` */
  creationTime: string;
  /** From 1 to 36, and different for each file of a creation date. */
  fileNumber: number;
  /** Of the first return. The rest count on from it, and 1 follows 9,999,999. */
  firstTraceSequence: number;
}

const SEQUENCE_DIGITS = 7;
const LAST_SEQUENCE = 10 ** SEQUENCE_DIGITS - 1;

/** The trace number of a file's return at `index`, from 0. */
function returnTraceNumber(
  { bankRouting, firstTraceSequence }: Pick<AchReturnFileOptions, 'bankRouting' | 'firstTraceSequence'>,
  index: number,
): string {
  const sequence = ((firstTraceSequence + index - 1) % LAST_SEQUENCE) + 1;
  return withoutCheckDigit(bankRouting) + String(sequence).padStart(SEQUENCE_DIGITS, '0');
}

/** Why the entry cannot go into a return file, in a sentence that names the field. Null if it can. */
export function findAchReturnObstacle([header = '', entry = '', ...addenda]: readonly string[]):
  string | null {
  if (directionOf(readField(entry, ENTRY.fields.transactionCode)) === null) {
    return 'The transaction code of the entry is that of neither a debit nor a credit.';
  }
  if (withCheckDigit(readField(header, BATCH_HEADER.fields.originatingBank)) === null) {
    return 'The originating bank in the batch header is no routing number, so the return has nowhere to go.';
  }
  return findEntryObstacles(entryLayoutOf(header), entry, addenda)[0]?.message ?? null;
}

function returnHeader(header: string, entry: string, bankRouting: string, batchNumber: number): string {
  const direction = directionOf(readField(entry, ENTRY.fields.transactionCode));
  const isMixed = readField(header, BATCH_HEADER.fields.serviceClassCode) === SERVICE_CLASSES.mixed;
  return amendRecord(BATCH_HEADER, header, {
    serviceClassCode: SERVICE_CLASSES[isMixed || direction === null ? 'mixed' : direction],
    secCode: secCodeOf(header),
    settlementDate: '',
    originatorStatusCode: '1',
    originatingBank: withoutCheckDigit(bankRouting),
    batchNumber,
  });
}

function returnEntry({ records, code }: AchReturn, traceNumber: string): string[] {
  const [header = '', entry = '', ...addenda] = records;
  const layout = entryLayoutOf(header);
  const { fields } = layout;
  const isInternational = layout === IAT_ENTRY;
  const repeated = (isInternational ? MANDATORY_IAT_ADDENDA : []).flatMap(
    (mandatory) => findAddenda(mandatory, addenda) ?? [],
  );
  const originatingBank = readField(header, BATCH_HEADER.fields.originatingBank);
  return [
    amendRecord(layout as RecordLayout, entry, {
      transactionCode: toReturnCode(readField(entry, fields.transactionCode)),
      receivingBank: originatingBank,
      checkDigit: withCheckDigit(originatingBank)?.slice(-1),
      amount: readField(entry, fields.amount),
      addendaCount: repeated.length + 1,
      addendaIndicator: 1,
      traceNumber,
    }),
    ...repeated.map((record) => tieAddenda(record, traceNumber)),
    writeRecord(RETURN_ADDENDA, {
      returnCode: code,
      originalTraceNumber: readField(entry, fields.traceNumber),
      originalReceivingBank: readField(entry, fields.receivingBank),
      originalAmount: isInternational ? readField(entry, fields.amount) : undefined,
      traceNumber,
    }),
  ];
}

async function* toEntries(
  returns: EntryStream<AchReturn>,
  options: AchReturnFileOptions,
): AsyncGenerator<OutgoingEntry> {
  let index = 0;
  for await (const returned of returns) {
    invariant(findAchReturnObstacle(returned.records) === null, 'an entry with an obstacle is held back');
    const [header = '', entry = ''] = returned.records;
    const traceNumber = returnTraceNumber(options, index++);
    // Trace numbers must ascend in a batch. Where they wrap, a changed header starts the next one.
    const batchNumber = traceNumber < returnTraceNumber(options, 0) ? 2 : 1;
    yield {
      records: [
        returnHeader(header, entry, options.bankRouting, batchNumber),
        ...returnEntry(returned, traceNumber),
      ],
    };
  }
}

/**
 * Returns of one original batch share a batch if they are given together. Hold back the entries for which
 * `findAchReturnObstacle` has an answer.
 */
export function writeAchReturnFile(
  returns: EntryStream<AchReturn>,
  options: AchReturnFileOptions,
): AsyncGenerator<Uint8Array> {
  const { bankRouting, bankName, firstTraceSequence, ...file } = options;
  return writeAchFile(toEntries(returns, options), {
    ...file,
    originRouting: bankRouting,
    originName: bankName,
  });
}
