import type { Actor } from '@/lib/access/actor';
import type { ExceptionReason } from '@/lib/db/generated/enums';
import type { ExceptionView } from '../exception-view';
import { amountEncoding, misreadSerial, sisterAccount } from './look-alikes';
import { originatorCauses } from './originator-causes';
import { serialRange } from './serial-range';
import type { Suggestion } from './suggestion';

/** A misread serial may land on no check, or on another one. */
const MAY_BE_MISREAD: readonly ExceptionReason[] = ['no_serial', 'paid_not_issued', 'amount_mismatch'];

/** Likely causes, from the client's own data, for an item that can still be decided. None decides anything. */
export async function suggestCauses(actor: Actor, exception: ExceptionView): Promise<Suggestion[]> {
  const { ach, final, reasons, correction } = exception;
  if (final) return [];
  if (ach) return ach.asCheck ? [] : originatorCauses(actor, { ...exception, ach });
  const doubtfulSerial = !correction?.misread && reasons.some((reason) => MAY_BE_MISREAD.includes(reason));
  const notIssued = doubtfulSerial && reasons.includes('paid_not_issued');

  const lookAlikes = [
    ...(doubtfulSerial ? await misreadSerial(exception) : []),
    ...(reasons.includes('amount_mismatch') ? amountEncoding(exception) : []),
    ...(notIssued ? await sisterAccount(actor, exception) : []),
  ];
  return notIssued && lookAlikes.length === 0 ? serialRange(exception) : lookAlikes;
}
