import { withoutLeadingZeros } from '@/lib/core/identifiers';
import { widthOf } from '@/lib/formats/fixed-record';
import type { PresentedItem } from '@/lib/formats/presented/item';
import { CHECK_DETAIL } from './item-records';

/** As printed on the check: `/` is the on-us symbol, `-` the dash, and `*` what the sorter could not read. */
export interface MicrFields {
  auxiliaryOnUs: string;
  onUs: string;
}

type CheckNumbers = Pick<PresentedItem, 'account' | 'serial'>;

const ON_US_SYMBOL = '/';
const UNREADABLE = '*';
/** One or two digits after the account are a transaction code. */
const SHORTEST_TRAILING_SERIAL = 3;
const LEADING_SERIAL = /^([\d*]{3,5})[ -]+(\S.*)$/;

function withoutSeparators(text: string): string {
  return text.replace(/[ /-]/g, '');
}

/** Null for a number that is blank, zero or partly unreadable: an unread character is never guessed. */
function toNumber(text: string): string | null {
  const digits = withoutSeparators(text);
  return /^0*[1-9]\d*$/.test(digits) ? withoutLeadingZeros(digits) : null;
}

/** Senders fill an empty field with zeros as well as with blanks. */
function isFilled(text: string): boolean {
  return /[^ /0-]/.test(text);
}

/** The account is the last group that an on-us symbol closes, or the only group that there is. */
function splitOnUs(onUs: string): { leading: string; account: string; trailing: string } {
  const groups = onUs.split(ON_US_SYMBOL).map((group) => group.trim());
  const trailing = groups.pop() ?? '';
  const closed = groups.filter((group) => group !== '');
  if (closed.length === 0) return { leading: '', account: trailing, trailing: '' };
  return { leading: closed.at(-2) ?? '', account: closed.at(-1) ?? '', trailing };
}

/**
 * Business checks have their serial in Auxiliary On-Us, and personal ones after the account. Digits before
 * the account that only a blank or a dash sets off could be part of it, so the bank must say.
 */
export function readMicr({ auxiliaryOnUs, onUs }: MicrFields, serialLeadsOnUs: boolean): CheckNumbers {
  const { leading, account, trailing } = splitOnUs(onUs);
  const isTrailingSerial = withoutSeparators(trailing).length >= SHORTEST_TRAILING_SERIAL;
  const serial = [auxiliaryOnUs, isTrailingSerial ? trailing : '', leading].find(isFilled);
  const [, setOff, rest] = (serial === undefined && serialLeadsOnUs && LEADING_SERIAL.exec(account)) || [];
  return {
    account: toNumber(rest ?? account) ?? (onUs || UNREADABLE),
    serial: toNumber(serial ?? setOff ?? ''),
  };
}

/** The line of a business check. An account that fills the field leaves no room for its symbol. */
export function writeMicr({ account, serial }: CheckNumbers): MicrFields {
  const hasRoom = account.length < widthOf(CHECK_DETAIL.fields.onUs);
  return { auxiliaryOnUs: serial ?? '', onUs: hasRoom ? account + ON_US_SYMBOL : account };
}
