import { describeAccount } from '@/lib/clients/account-label';
import { formatDate } from '@/lib/core/dates';
import { formatDollars } from '@/lib/core/money';
import { HAND_CHANGES } from './hand-changes';
import type { PlannedChange } from './plan-changes';
import type { CheckEntry } from './register-rules';

const quoted = (text: string | null): string => (text === null ? 'none' : `“${text}”`);

const EDITABLE: Record<string, (entry: CheckEntry) => string> = {
  amount: ({ amountCents }) => formatDollars(amountCents),
  payee: ({ payee }) => quoted(payee),
  'issue date': ({ issueDate }) => (issueDate === null ? 'none' : formatDate(issueDate)),
  notes: ({ notes }) => quoted(notes),
};

/** `amount from $25.00 to $250.00; payee from “Larch” to “Larch Paper”`, or nothing. */
export function describeEdits(before: CheckEntry, after: CheckEntry): string {
  return Object.entries(EDITABLE)
    .filter(([, show]) => show(before) !== show(after))
    .map(([name, show]) => `${name} from ${show(before)} to ${show(after)}`)
    .join('; ');
}

/** `$250.00 to Larch Paper, dated Nov 20, 2026` */
export function describeEntry({ amountCents, payee, issueDate }: CheckEntry): string {
  const dated = issueDate === null ? '' : `, dated ${formatDate(issueDate)}`;
  return `${formatDollars(amountCents)}${payee === null ? '' : ` to ${payee}`}${dated}`;
}

/** A sentence for the audit log or, as it is `asked`, for an approver. */
export function describeChange(
  { type, serial, account, before, after }: PlannedChange,
  tense: 'asked' | 'done',
): string {
  const check = `${HAND_CHANGES[type][tense]} check ${serial} on ${describeAccount(account)}`;
  if (type === 'edit' && before) return `${check}: ${describeEdits(before, after)}`;
  return `${check}: ${describeEntry(after.state === 'unissued' && before ? before : after)}`;
}
