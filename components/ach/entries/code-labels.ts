type Labels = Readonly<Record<string, string>>;

/** The code is the originator's text, and may be `constructor`. */
function find(labels: Labels, code: string): string | undefined {
  return Object.hasOwn(labels, code) ? labels[code] : undefined;
}

/** A code that has no label here is shown as written. */
export function labelOf(labels: Labels, code: string | null): string | null {
  return code === null ? null : (find(labels, code) ?? code);
}

/** `R01 · Insufficient funds` */
export function codeWithLabel(labels: Labels, code: string): string {
  return [code, find(labels, code)].filter(Boolean).join(' · ');
}

export const REFERENCE_LABELS: Labels = {
  IV: 'Invoice',
  IK: 'Invoice',
  PO: 'Purchase order',
  CM: 'Credit memo',
  CK: 'Check',
  11: 'Account',
  BT: 'Batch',
  TN: 'Transaction',
  VR: 'Vendor',
};

export const DATE_LABELS: Labels = {
  '003': 'Invoiced',
  '007': 'Effective',
  '097': 'Created',
  150: 'Period from',
  151: 'Period to',
};

export const ADJUSTMENT_LABELS: Labels = {
  '01': 'Pricing error',
  '03': 'Extension error',
  '04': 'Damaged',
  '06': 'Quantity contested',
  81: 'Agreed credit',
  L2: 'Discount',
  CS: 'Adjustment',
  ZZ: 'Adjustment',
};

export const RETURN_LABELS: Labels = {
  R01: 'Insufficient funds',
  R02: 'Account closed',
  R03: 'Account not found',
  R04: 'Invalid account number',
  R05: 'Business debit to a consumer account',
  R06: 'Returned at the request of the originating bank',
  R07: 'Authorization revoked',
  R08: 'Payment stopped',
  R09: 'Uncollected funds',
  R10: 'Originator not known or not authorized',
  R11: 'Not on the authorized terms',
  R16: 'Account frozen',
  R17: 'Field error or questionable entry',
  R20: 'Not a transaction account',
  R23: 'Credit refused',
  R24: 'Duplicate entry',
  R29: 'Not authorized by the business',
};

export const CHANGE_LABELS: Labels = {
  C01: 'Account number',
  C02: 'Routing number',
  C03: 'Routing and account numbers',
  C05: 'Transaction code',
  C06: 'Account number and transaction code',
  C07: 'Routing number, account number and transaction code',
  C09: 'Identification number',
};
