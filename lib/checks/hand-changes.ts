import type { CheckEventType, Permission } from '@/lib/db/generated/enums';
import type { CheckDetails } from './register-rules';

interface HandChangeRules {
  permission: Permission;
  /** The audit action. */
  action: string;
  /** Each is followed by "check 1042". */
  asked: string;
  done: string;
}

/** What a person can do to a check without a file. */
export const HAND_CHANGES = {
  issue: { permission: 'add', action: 'issued', asked: 'Issue', done: 'Issued' },
  edit: { permission: 'add', action: 'edited', asked: 'Change', done: 'Changed' },
  void: { permission: 'void', action: 'voided', asked: 'Void', done: 'Voided' },
  stop: { permission: 'void', action: 'stopped', asked: 'Record a stop on', done: 'Recorded a stop on' },
  delete_issue: { permission: 'void', action: 'deleted', asked: 'Delete', done: 'Deleted' },
  delete_void: {
    permission: 'void',
    action: 'unvoided',
    asked: 'Undo the void of',
    done: 'Undid the void of',
  },
} as const satisfies Partial<Record<CheckEventType, HandChangeRules>>;

export type HandChangeType = keyof typeof HAND_CHANGES;

export interface HandChange {
  type: HandChangeType;
  accountId: string;
  /** Without leading zeros. */
  serial: string;
  /** Set when the change is meant for a check in the register, and so must not add one. */
  checkId?: string;
  details?: Partial<CheckDetails>;
}

/** The change that does something to a check which the actor has found. */
export function changeTo(
  { id, accountId, serial }: { id: string; accountId: string; serial: string },
  type: HandChangeType,
): HandChange {
  return { type, accountId, serial, checkId: id };
}
