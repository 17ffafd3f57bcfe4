import type { Permission } from '@/lib/db/generated/enums';

export const ALL_ACCOUNTS = 'All accounts';

export const PERMISSION_LABELS: Record<Permission, string> = {
  view: 'View',
  upload: 'Submit files',
  add: 'Add checks',
  void: 'Void checks',
  approve: 'Approve',
  decide_checks: 'Decide checks',
  decide_ach: 'Decide ACH',
  keep_ach_rules: 'Keep ACH rules',
  keep_mappings: 'Keep mappings',
  run_reports: 'Run reports',
};

export const USER_STATUSES = ['invited', 'active', 'locked', 'disabled', 'client_closed'] as const;
export type UserStatus = (typeof USER_STATUSES)[number];

export const USER_STATUS_LABELS: Record<UserStatus, string> = {
  invited: 'Invited',
  active: 'Active',
  locked: 'Locked',
  disabled: 'Disabled',
  client_closed: 'Client closed',
};

export const KEY_STATUSES = ['active', 'expired', 'revoked', 'client_closed'] as const;
export type KeyStatus = (typeof KEY_STATUSES)[number];

export const KEY_STATUS_LABELS: Record<KeyStatus, string> = {
  active: 'Active',
  expired: 'Expired',
  revoked: 'Revoked',
  client_closed: 'Client closed',
};

/** Stands for the bank's own users and keys wherever a client's ID is asked for. */
export const THE_BANK = 'bank';

/** `View, Void checks` */
export function describePermissions(permissions: readonly Permission[]): string {
  if (permissions.length === 0) return 'Nothing';
  if (permissions.length === Object.keys(PERMISSION_LABELS).length) return 'Everything';
  return permissions.map((permission) => PERMISSION_LABELS[permission]).join(', ');
}

export function keyNoun({ sshFingerprint }: { sshFingerprint?: string | null }): string {
  return sshFingerprint ? 'SSH key' : 'API key';
}
