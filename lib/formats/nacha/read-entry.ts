import type { CalendarDate } from '@/lib/core/dates';
import type { Cents } from '@/lib/core/money';
import type { PresentedItem } from '@/lib/formats/presented/item';
import { toReference } from '@/lib/formats/presented/reference';
import { Failure } from '@/lib/formats/values/failure';
import { parseAccount, parseSerial } from '@/lib/formats/values/identifiers';
import { CHANGE_ADDENDA, findAddenda, IAT_ORIGINATOR, RETURN_ADDENDA } from './addenda-records';
import type { AchOrigin, AchPurpose } from './entry';
import { CONVERTED_CHECK_CODES, type EntryField, IAT_ENTRY } from './entry-records';
import { readText } from './layout';
import type { BatchFacts } from './read-batch-header';
import type { RecordFields } from './record-fields';
import { adviceDirectionOf, directionOf, isPrenoteCode, isReturnCode } from './transaction-codes';

export interface GatheredEntry {
  detail: RecordFields<EntryField>;
  addenda: string[];
}

/** What the control records add up. */
export interface Movement {
  direction: AchOrigin['direction'];
  amountCents: Cents;
}

const BLANK_ACCOUNT = '*';

/** Null, with an error, if the entry's code or amount cannot be read. */
export function readMovement({ detail }: GatheredEntry, { isAdvice }: BatchFacts): Movement | null {
  const direction = (isAdvice ? adviceDirectionOf : directionOf)(detail.get('transactionCode'));
  if (direction === null) {
    const expectation = `the transaction code is that of a debit or a credit, such as ${isAdvice ? '82 or 81' : '27 or 22'}`;
    detail.refuse('transactionCode', 'invalid_transaction_code', expectation);
  }
  const amount = detail.amount('amount');
  return direction === null || amount === null ? null : { direction, amountCents: Number(amount) };
}

/** An account that is not a number is kept as its text, to be listed as unknown. */
function readAccount(text: string | null): string {
  const account = parseAccount(text?.replace(/[ -]/g, '') ?? '');
  return typeof account === 'string' ? account : (text ?? BLANK_ACCOUNT);
}

/** Whatever takes money is screened, unless both its code and its addenda say that it is a return. */
function readPurpose({ detail, addenda }: GatheredEntry, amountCents: Cents): AchPurpose {
  const code = detail.get('transactionCode');
  if (!isReturnCode(code) && !isPrenoteCode(code)) return 'payment';
  if (isReturnCode(code) && findAddenda(RETURN_ADDENDA, addenda)) return 'return';
  if (amountCents === 0) return isPrenoteCode(code) ? 'prenote' : 'change';

  const returnKind = findAddenda(CHANGE_ADDENDA, addenda)
    ? 'a notification of change'
    : 'a return without its return addenda';
  const message = `This entry is ${isPrenoteCode(code) ? 'a prenote' : returnKind}, yet it has an amount. It is screened as a payment.`;
  detail.warn('amount', 'unexpected_amount', message);
  return 'payment';
}

function readOrigin(
  entry: GatheredEntry,
  batch: BatchFacts,
  { direction, amountCents }: Movement,
): AchOrigin {
  const { header, secCode, entryLayout } = batch;
  const purpose = readPurpose(entry, amountCents);
  const companyName =
    entryLayout === IAT_ENTRY
      ? readText(findAddenda(IAT_ORIGINATOR, entry.addenda) ?? '', IAT_ORIGINATOR.fields.name)
      : null;
  return {
    companyId: header.text('companyId')?.toUpperCase() ?? '',
    companyName: companyName ?? header.text('companyName') ?? '',
    secCode,
    direction,
    purpose,
    transactionCode: entry.detail.get('transactionCode'),
    description: header.text('entryDescription'),
    isConvertedCheck:
      purpose === 'payment' && direction === 'debit' && CONVERTED_CHECK_CODES.includes(secCode),
    records: [header.record, entry.detail.record, ...entry.addenda],
  };
}

function readSerial({ detail }: GatheredEntry, { entryLayout }: BatchFacts): string | null {
  const serial = parseSerial(readText(detail.record, entryLayout.fields.identificationNumber) ?? '');
  return serial instanceof Failure ? null : serial;
}

/** An accounting advice has no originator and no trace, and so is given without `ach`. */
export function toPresentedItem(
  entry: GatheredEntry,
  batch: BatchFacts,
  movement: Movement,
  postedDate: CalendarDate,
): PresentedItem {
  const { detail } = entry;
  const ach = batch.isAdvice ? undefined : readOrigin(entry, batch, movement);
  return {
    line: detail.line,
    account: readAccount(detail.text('account')),
    serial: ach?.isConvertedCheck ? readSerial(entry, batch) : null,
    amountCents: movement.amountCents,
    postedDate,
    reference: ach ? toReference(detail.text('traceNumber')) : null,
    payee: null,
    ach,
  };
}
