import { isClientRole } from '@/lib/access/roles';
import type { AlertKind, Role } from '@/lib/db/generated/enums';

export const REMINDER_LEAD_MINUTES = 60;

/** These go by email alone, and nobody can turn them off. */
export type SignInAlertKind = 'access_link' | 'sign_in_changed';
export type ChosenAlertKind = Exclude<AlertKind, SignInAlertKind>;

interface AlertKindRules {
  label: string;
  description: string;
  /** The words on its link. */
  action: string;
  /** Whether it is on, both by email and in the product, for a person who has not chosen. */
  onByDefault: boolean;
}

export const ALERT_KINDS: Record<ChosenAlertKind, AlertKindRules> = {
  exceptions_waiting: {
    label: 'Exceptions are waiting',
    description: 'As soon as an item needs a decision.',
    action: 'Review exceptions',
    onByDefault: true,
  },
  cutoff_reminder: {
    label: 'The cutoff is near',
    description: `${REMINDER_LEAD_MINUTES} minutes before it, if anything is still undecided.`,
    action: 'Review exceptions',
    onByDefault: true,
  },
  defaults_applied: {
    label: 'Defaults were applied',
    description: 'What was paid or returned because nobody decided in time.',
    action: 'See exception history',
    onByDefault: true,
  },
  all_clear: {
    label: 'All clear',
    description: 'Items were presented, and none needs a decision.',
    action: 'Open Positive Pay',
    onByDefault: false,
  },
  file_processed: {
    label: 'A file was processed',
    description: 'Its count and total, and how many rows were skipped.',
    action: 'See the file',
    onByDefault: true,
  },
  file_rejected: {
    label: 'A file was rejected',
    description: 'None of its checks were loaded.',
    action: 'See what to correct',
    onByDefault: true,
  },
  file_missed: {
    label: 'An expected file has not come',
    description: 'For those who upload, and for admins.',
    action: 'Open the processing log',
    onByDefault: true,
  },
  approval_waiting: {
    label: 'An approval is waiting',
    description: "A colleague's work that you may approve.",
    action: 'Review approvals',
    onByDefault: true,
  },
  approval_reviewed: {
    label: 'Your request was reviewed',
    description: 'A colleague approved or rejected your work.',
    action: 'See approvals',
    onByDefault: true,
  },
  download_ready: {
    label: 'A download is ready',
    description: 'A file that you scheduled, or a large extract.',
    action: 'Open downloads',
    onByDefault: true,
  },
  download_failed: {
    label: 'A download could not be made',
    description: 'The reason, and whether its schedule has stopped.',
    action: 'Open downloads',
    onByDefault: true,
  },
  webhook_failed: {
    label: 'A webhook endpoint is missing events',
    description: 'It was disabled, or an event for it was given up.',
    action: 'See the endpoint',
    onByDefault: true,
  },
};

export const CHOSEN_KINDS = Object.keys(ALERT_KINDS) as ChosenAlertKind[];

const SIGN_IN_ACTIONS: Record<SignInAlertKind, string> = {
  access_link: 'Set up your sign-in',
  sign_in_changed: 'Review your sign-in',
};

export function isChosenKind(kind: AlertKind): kind is ChosenAlertKind {
  return kind in ALERT_KINDS;
}

export function actionOf(kind: AlertKind): string {
  return isChosenKind(kind) ? ALERT_KINDS[kind].action : SIGN_IN_ACTIONS[kind];
}

/** Only for the admins of a side, be it a client's or the bank's. */
const ADMIN_KINDS: readonly ChosenAlertKind[] = ['webhook_failed'];
const CLIENT_KINDS = CHOSEN_KINDS.filter((kind) => !ADMIN_KINDS.includes(kind));

/** Of their clients' business, the bank's staff hear only of what they did themselves. */
const STAFF_KINDS: readonly ChosenAlertKind[] = [
  'file_processed',
  'file_rejected',
  'approval_reviewed',
  'download_ready',
  'download_failed',
];

export function isAdmin(role: Role): boolean {
  return role === 'client_admin' || role === 'bank_admin';
}

export function alertKindsFor(role: Role): readonly ChosenAlertKind[] {
  return [...(isClientRole(role) ? CLIENT_KINDS : STAFF_KINDS), ...(isAdmin(role) ? ADMIN_KINDS : [])];
}
