import { Permission, type Role } from '@/lib/db/generated/enums';

export const ALL_PERMISSIONS: readonly Permission[] = Object.values(Permission);

/** What a role may do that concerns no single account. */
export type Duty =
  | 'view_bank'
  | 'manage_clients'
  | 'load_presentment'
  | 'verify_checks'
  | 'view_client_access'
  | 'manage_client_access'
  | 'view_bank_access'
  | 'read_audit_log'
  | 'manage_bank';

interface RoleRules {
  label: string;
  duties: readonly Duty[];
  /** Held on every account in the bank. A client's people have entitlements instead. */
  permissions: readonly Permission[];
}

const OPERATOR_DUTIES: readonly Duty[] = [
  'view_bank',
  'manage_clients',
  'load_presentment',
  'verify_checks',
  'view_client_access',
  'manage_client_access',
];

export const ROLES: Record<Role, RoleRules> = {
  client_user: { label: 'Client user', duties: [], permissions: [] },
  client_admin: {
    label: 'Client admin',
    duties: ['view_client_access', 'manage_client_access', 'read_audit_log'],
    permissions: [],
  },
  bank_operator: { label: 'Bank operator', duties: OPERATOR_DUTIES, permissions: ALL_PERMISSIONS },
  teller: { label: 'Teller', duties: ['verify_checks'], permissions: [] },
  auditor: {
    label: 'Auditor',
    duties: ['view_bank', 'view_client_access', 'view_bank_access', 'read_audit_log'],
    permissions: ['view', 'run_reports'],
  },
  bank_admin: {
    label: 'Bank admin',
    duties: [...OPERATOR_DUTIES, 'view_bank_access', 'read_audit_log', 'manage_bank'],
    permissions: ALL_PERMISSIONS,
  },
};

export function isClientRole(role: Role): boolean {
  return role === 'client_user' || role === 'client_admin';
}

export function isBankRole(role: Role | null): boolean {
  return role !== null && !isClientRole(role);
}

/** True when the first role can do all that the second can. */
export function roleCovers(role: Role, other: Role): boolean {
  const [own, others] = [ROLES[role], ROLES[other]];
  return (
    others.duties.every((duty) => own.duties.includes(duty)) &&
    others.permissions.every((permission) => own.permissions.includes(permission))
  );
}

/** Each completes "You are not entitled to …". */
export const ACTIVITIES: Record<Permission | Duty, string> = {
  view: 'view checks and exceptions',
  upload: 'submit issued check files',
  add: 'add issued checks',
  void: 'void checks',
  approve: 'approve work',
  decide_checks: 'decide check exceptions',
  decide_ach: 'decide ACH exceptions',
  keep_ach_rules: 'change ACH rules',
  keep_mappings: 'change file mappings',
  run_reports: 'run reports',
  view_bank: "view the bank's operations",
  manage_clients: 'set up clients and accounts',
  load_presentment: "run the bank's daily operations",
  verify_checks: 'verify checks at the counter',
  view_client_access: 'view users and API keys',
  manage_client_access: 'manage users and API keys',
  view_bank_access: "view the bank's own users and API keys",
  read_audit_log: 'read the audit log',
  manage_bank: "change the bank's own users and settings",
};
