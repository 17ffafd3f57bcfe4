/**
 * Everyone whom each row is tried as. The records belong to one client, the owner. `clientUser` and
 * `clientAdmin` hold all of its entitlements and `unentitled` none. `outsider` is another client's admin.
 */
export const CALLERS = [
  'nobody',
  'outsider',
  'unentitled',
  'teller',
  'auditor',
  'clientUser',
  'clientAdmin',
  'operator',
  'bankAdmin',
];

export const ANYONE = CALLERS;
export const SIGNED_IN = CALLERS.filter((caller) => caller !== 'nobody');
export const NO_ONE = [];

export const BANK_ADMIN = ['bankAdmin'];
export const OPERATORS = ['operator', ...BANK_ADMIN];
export const BANK_READERS = ['auditor', ...OPERATORS];
export const COUNTER = ['teller', ...OPERATORS];

/** Those who may read the owner's records, change them, and manage its people. */
export const READERS = ['clientUser', 'clientAdmin', ...BANK_READERS];
export const WORKERS = ['clientUser', 'clientAdmin', ...OPERATORS];
export const MANAGERS = ['clientAdmin', ...OPERATORS];

/** The same for a request that names no record, which the outsider may make about its own client. */
export const ALL_READERS = [...READERS, 'outsider'];
export const ALL_WORKERS = [...WORKERS, 'outsider'];
export const ALL_MANAGERS = [...MANAGERS, 'outsider'];

/** A draft or an alert is one person's, and those in the table are this person's. */
export const ITS_HOLDER = ['clientUser'];
