export const RULE_STATES = ['awaiting_approval', 'scheduled', 'in_force', 'expired', 'ended'] as const;
export type RuleState = (typeof RULE_STATES)[number];

export const RULE_STATE_LABELS: Record<RuleState, string> = {
  awaiting_approval: 'Awaiting approval',
  scheduled: 'Scheduled',
  in_force: 'In force',
  expired: 'Expired',
  ended: 'Ended',
};

/** The standard entry classes that move money, and so are screened. */
export const SEC_CODE_LABELS: Record<string, string> = {
  ARC: 'Mailed check, converted',
  BOC: 'Check converted in a back office',
  CCD: 'Business payment',
  CIE: 'Bill payment by a consumer',
  CTX: 'Business payment with remittance',
  IAT: 'International',
  MTE: 'Cash machine',
  POP: 'Check converted at the register',
  POS: 'Point of sale',
  PPD: 'Prearranged payment',
  RCK: 'Check presented again',
  SHR: 'Shared network',
  TEL: 'Authorized by telephone',
  TRC: 'Truncated check',
  TRX: 'Truncated checks, exchanged',
  WEB: 'Authorized online',
  XCK: 'Destroyed check',
};
