/** A client's admin reads, and verifies, that client's part. */
const LOG_READERS = ['auditor', 'bankAdmin', 'clientAdmin', 'outsider'];

export const api = [
  ['GET /audit-entries', LOG_READERS],
  ['GET /audit-entries.csv', LOG_READERS],
  ['POST /audit-verifications', LOG_READERS],
];

export const pages = [['/audit', LOG_READERS]];
