import { ROLES } from '@/lib/access/roles';

export interface DemoSignIn {
  /** As people read it: `Client admin`. */
  role: string;
  name: string;
  email: string;
  password: string;
}

/** No secret: only the sample bank has these users, and its sign-in page shows them. */
export const DEMO_PASSWORD = 'positive-pay-demo';

export const DEMO_USERS = {
  clientAdmin: { role: 'client_admin', name: 'Treasury Manager', email: 'treasury@example.com' },
  clientUser: { role: 'client_user', name: 'AP Clerk', email: 'payables@example.com' },
  operator: { role: 'bank_operator', name: 'Operations Specialist', email: 'operations@example.com' },
  teller: { role: 'teller', name: 'Branch Teller', email: 'teller@example.com' },
  auditor: { role: 'auditor', name: 'Internal Auditor', email: 'audit@example.com' },
  bankAdmin: { role: 'bank_admin', name: 'Systems Administrator', email: 'admin@example.com' },
} as const;

export const DEMO_SIGN_INS: readonly DemoSignIn[] = Object.values(DEMO_USERS).map((user) => ({
  ...user,
  role: ROLES[user.role].label,
  password: DEMO_PASSWORD,
}));
