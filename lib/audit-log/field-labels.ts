import { ROLES } from '@/lib/access/roles';
import { APPROVAL_KIND_LABELS } from '@/lib/approvals/vocabulary';
import { REASON_LABELS, RETURN_REASON_LABELS } from '@/lib/exceptions/vocabulary';

/** Only the names that do not read well once they are split into words. */
const FIELD_LABELS = new Map(
  Object.entries({
    serial: 'Check number',
    state: 'Status',
    now: 'Time',
    definition: 'Layout',
    logoSha256: 'Logo’s SHA-256',
    readPayee: 'Payee as read',
    itemCount: 'Items',
    loadedCount: 'Rows loaded',
    skippedCount: 'Rows skipped',
    problemCount: 'Problems',
    maxAmountCents: 'Maximum amount',
    maxCount: 'Most entries',
    approvalKinds: 'Needs approval',
    historyDays: 'Days of history',
    outstandingYears: 'Years that outstanding checks are shown',
  }),
);

const VALUE_LABELS = new Map<string, Partial<Record<string, string>>>([
  ['reasons', REASON_LABELS],
  ['returnReason', RETURN_REASON_LABELS],
  ['approvalKinds', APPROVAL_KIND_LABELS],
  ['kind', APPROVAL_KIND_LABELS],
  ['role', Object.fromEntries(Object.entries(ROLES).map(([role, { label }]) => [role, label]))],
]);

const INITIALS = /\b(ach|api|ascii|csv|ebcdic|id|sec|sftp|ssh|sso|totp|url)\b/gi;

/** `achDefaultDecision` and `ach_default_decision` both become "ACH default decision". */
function inWords(name: string): string {
  const words = name
    .replace(/(?<=[a-z\d])(?=[A-Z])|_/g, ' ')
    .toLowerCase()
    .replace(INITIALS, (initials) => initials.toUpperCase());
  return words.charAt(0).toUpperCase() + words.slice(1);
}

export function labelOfField(name: string): string {
  return FIELD_LABELS.get(name) ?? inWords(name.replace(/Cents(?=$|[A-Z])|(?<=account)Id/, ''));
}

export function labelOfChoice(field: string, choice: string): string {
  const labels = VALUE_LABELS.get(field) ?? {};
  return (Object.hasOwn(labels, choice) ? labels[choice] : undefined) ?? inWords(choice);
}
