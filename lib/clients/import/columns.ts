import type { NewAccount } from '@/lib/clients/add-accounts';
import type { CalendarDate } from '@/lib/core/dates';
import { AmountReader } from '@/lib/formats/values/amount';
import { createDateParser } from '@/lib/formats/values/date';
import { Failure, type Parser } from '@/lib/formats/values/failure';
import { parseAccount } from '@/lib/formats/values/identifiers';
import { findLostDigits } from '@/lib/formats/values/spreadsheet';

export type Field = keyof NewAccount | 'client';

/** In the order of the template. */
export const COLUMNS: Record<Field, { header: string; holds: string }> = {
  client: { header: 'client', holds: "The client's name" },
  number: { header: 'account', holds: 'The account number. Required' },
  nickname: { header: 'nickname', holds: 'What the client calls it. Required' },
  code: { header: 'account_id', holds: 'An ID that files may carry instead of the number' },
  checkService: { header: 'check_service', holds: 'standard (if blank), payee, reverse or off' },
  payeeStartDate: { header: 'payee_start_date', holds: 'A date, such as 2026-12-31' },
  reverseThresholdCents: { header: 'reverse_threshold', holds: 'Dollars' },
  tellerService: { header: 'teller', holds: 'yes (if blank) or no' },
  achService: { header: 'ach', holds: 'yes or no (if blank)' },
  defaultDecision: { header: 'check_default', holds: 'pay or return (if blank)' },
  achDefaultDecision: { header: 'ach_default', holds: 'pay or return (if blank)' },
  cutoffTime: { header: 'cutoff', holds: "14:00 or 2:00 PM. If blank, the bank's" },
  staleAfterDays: { header: 'stale_days', holds: 'A number of days. If blank, 180' },
  reviewAmountCents: { header: 'review_amount', holds: 'Dollars' },
};

function oneOf<Value>(meanings: Record<string, Value>, choices: string): Parser<Value> {
  const known = new Map(Object.entries(meanings));
  return (text) => known.get(text.toLowerCase()) ?? new Failure('invalid_choice', `Write ${choices}.`);
}

const yesOrNo = oneOf({ yes: true, y: true, true: true, no: false, n: false, false: false }, 'yes or no');
const payOrReturn = oneOf({ pay: 'pay', return: 'return' }, 'pay or return');

/** An account is shown as the bank entered it, so its leading zeros stay. */
function parseNumber(text: string): string | Failure {
  const account = parseAccount(text);
  if (account instanceof Failure) return account;
  return text.replaceAll('-', '');
}

/** A spreadsheet rewrites 14:00 as 2:00:00 PM. */
function parseTime(text: string): string | Failure {
  const [, hour, minute, half] = /^(\d\d?):([0-5]\d)(?::00)?\s*(?:([ap])m)?$/i.exec(text) ?? [];
  const [earliest, latest] = half ? [1, 12] : [0, 23];
  if (!hour || !minute || Number(hour) < earliest || Number(hour) > latest)
    return new Failure('invalid_time', 'Write a time of day as text, such as 14:00 or 2:00 PM.');
  const hours = half ? (Number(hour) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : Number(hour);
  return `${String(hours).padStart(2, '0')}:${minute}`;
}

/** Turns the cells of one file into the values that the API takes, whose schema then checks them. */
export function createCellParsers(today: CalendarDate): Record<Field, Parser<unknown>> {
  const amounts = new AmountReader('decimal', 'auto');
  return {
    client: (text) => text,
    number: parseNumber,
    nickname: (text) => text,
    // 1E5 can be an ID. With a sign, it is a spreadsheet's doing.
    code: (text) => (text.includes('+') ? findLostDigits(text) : null) ?? text,
    checkService: oneOf(
      { standard: 'standard', payee: 'payee', reverse: 'reverse', off: 'off' },
      'standard, payee, reverse or off',
    ),
    payeeStartDate: createDateParser('auto', today),
    reverseThresholdCents: amounts.parse,
    tellerService: yesOrNo,
    achService: yesOrNo,
    defaultDecision: payOrReturn,
    achDefaultDecision: payOrReturn,
    cutoffTime: parseTime,
    staleAfterDays: (text) => (/^\d+$/.test(text) ? Number(text) : text),
    reviewAmountCents: amounts.parse,
  };
}
