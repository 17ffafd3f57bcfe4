const KIBIBYTE = 1024;
const MEBIBYTE = 1024 * KIBIBYTE;

/** Bounds on inputs, lists and waits. `docs/limits.md` lists those that a user can run into. */
export const LIMITS = {
  amountDigits: 13,
  serialDigits: 15,
  accountDigits: 20,
  payeeCharacters: 500,
  notesCharacters: 1000,
  referenceCharacters: 50,
  nameCharacters: 120,
  fileNameCharacters: 255,
  companyIdCharacters: 10,
  /** The highest count per period that an ACH rule can set. */
  ruleCount: 9999,

  uploadBytes: 1024 * MEBIBYTE,
  fileRows: 2_000_000,
  /** Unreadable rows listed for one file. Reading stops there, and the list says so. */
  problemsPerFile: 10_000,
  problemsInFileRecord: 100,
  warningsPerFile: 1000,
  problemValueCharacters: 80,
  accountCodeCharacters: 50,
  addressCharacters: 500,
  rowCharacters: 16_000,
  rowColumns: 500,
  /** How far down a file its column names may be, and how many rows a mapping may skip at either end. */
  headingRows: 100,
  workbookBytes: 20 * MEBIBYTE,
  workbookUnzippedBytes: 40 * MEBIBYTE,
  workbookParts: 2000,
  /** The mapping wizard reads its sample again at every change. */
  sampleBytes: 10 * MEBIBYTE,
  sampleWorkbookBytes: 2 * MEBIBYTE,
  mappingConditions: 10,
  mappingCodes: 50,
  /** Room for the largest image, key and signature that an X9 record can declare. */
  x9RecordBytes: 10 * MEBIBYTE,
  /** An X9 item counts its addenda in two digits. */
  x9AddendaPerItem: 99,
  /** An ACH entry counts its addenda in four digits. */
  achAddendaPerEntry: 9999,
  /** The interchanges, groups and sets of one EDI file, which are held until it is answered. */
  ediEnvelopes: 100_000,
  ediRangeChecks: 10_000,
  /** Errors that concern a whole file, which its 824 repeats for each set. */
  ediGeneralReasons: 5,
  /** A reader of images hands on its batch at whichever of these comes first. */
  batchItems: 1000,
  batchImageBytes: 4 * MEBIBYTE,
  /** A BAI2 record with all its continuations, which may spell out a long remittance. */
  bai2RecordCharacters: 1_000_000,

  checkImagePixels: 16_000_000,
  /** One a core, up to this many in a process. */
  payeeEngines: 4,
  payeeEngineIdleSeconds: 30,
  payeeReadSeconds: 60,

  /** For each key or person, unless API_CALLS_PER_MINUTE is set. */
  apiCallsPerMinute: 60_000,
  /** For each address, of calls with no valid key or session. */
  unidentifiedCallsPerMinute: 600,
  /** The set-up form sends it to a server action, which takes a megabyte in all. */
  logoBytes: 512 * KIBIBYTE,
  otherRoutingNumbers: 50,
  closedDays: 200,
  accountImportBytes: 2 * MEBIBYTE,
  accountImportRows: 2000,

  jsonBodyBytes: 256 * KIBIBYTE,
  pageRows: 1000,
  /** Read at a time for an ACH reporting file. One entry's addenda can run to a megabyte. */
  achExportBatchEntries: 200,
  /** Accounts times calendar days in one statement export, whose balances are held while it is written. */
  statementAccountDays: 50_000,
  statementBatchEntries: 2000,
  remittanceLinesShown: 200,
  /** A spreadsheet's cell holds 32,767. Longer addenda go on in the rows below. */
  csvCellCharacters: 32_000,
  /** A sheet's 1,048,576 rows, less the header and the totals. */
  excelRows: 1_048_574,
  pdfRows: 10_000,
  /** Report files being sent by one process. Each holds one of its database connections. */
  reportFilesAtOnce: 8,
  reportFilesAtOncePerClient: 3,
  /** A report file is broken off when its reader takes nothing for this long, or takes this long in all. */
  reportStallSeconds: 60,
  reportFileMinutes: 30,
  decisionsTogether: 200,
  /** Starter rules listed, and accepted, at a time. */
  ruleProposals: 200,
  /** Long enough to take in a yearly premium. */
  proposalHistoryDays: 400,
  idempotencyKeyCharacters: 255,
  idempotencyKeyHours: 72,
  /** How long `wait=true` holds a request before it answers 202. */
  waitForFileSeconds: 900,
  /** The queue's back-off spreads these over about a minute and a half. */
  jobFailures: 5,
  /** Tries cut short by a kill or an outage. */
  jobInterruptions: 10,
  /** An issue file up to this size may take the slot that each worker keeps free of long jobs. */
  smallFileBytes: 256 * 1024,
  /** How long a health check waits for the database. */
  healthWaitSeconds: 3,
  /** A worker that has given no sign for this long no longer counts as alive. */
  workerSilenceSeconds: 30,

  extractColumns: 50,
  extractColumnCharacters: 1000,
  extractLayoutsPerClient: 50,
  /** A larger extract is made by a job. */
  extractItemsAtOnce: 5000,
  downloadKeptDays: 90,
  /** Ordered by one person or key, and not yet made. */
  downloadsQueued: 100,
  fileExpectationsPerClient: 50,
  schedulesPerClient: 100,
  /** Files that a schedule makes at once after a pause or downtime. The first takes in any older periods. */
  catchUpRuns: 10,
  /** How often, and for how long, a scheduled statement looks for the core's feed. */
  feedRetryMinutes: 15,
  feedWaitHours: 24,

  /** For one client, or for the bank itself. */
  webhookEndpoints: 10,
  webhookUrlCharacters: 2000,
  webhookAllowedHosts: 200,
  /** For the whole of one attempt, once the host's address is known. */
  webhookTimeoutSeconds: 15,
  webhookResponseBytes: KIBIBYTE,
  /** With their pauses, these span about three days. */
  webhookAttempts: 24,
  /** The longest that a receiver's Retry-After is obeyed for. */
  webhookRestSeconds: 3600,
  /** Requests that one worker has open, each to another endpoint. */
  webhooksAtOnce: 100,
  webhookIdsPerEvent: 200,
  webhookSecretOverlapHours: 168,
  webhookKeptDays: 30,
  webhookAlertPauseHours: 24,

  /** SFTP connections to one process: in all, from one address before sign-in, and of one key. */
  sftpConnections: 200,
  sftpSignInsPerAddress: 20,
  sftpConnectionsPerKey: 10,
  sftpSignInSeconds: 30,
  sftpSignInTries: 10,
  sftpIdleMinutes: 10,
  sftpSessionsPerConnection: 4,
  /** Files and folders that one session has open. */
  sftpHandles: 8,
  /** What one session may have written ahead of a gap. */
  sftpEarlyBytes: 8 * MEBIBYTE,
  /** Held for a connection that sends more than it was allowed, or reads no answers. */
  sftpBacklogBytes: 8 * MEBIBYTE,
  sftpWaitingUploadsPerKey: 100,
  sftpFolders: 50,
  sftpFolderCharacters: 40,
  sshKeyCharacters: 16_000,
  sshRsaMinimumBits: 2048,

  /** The same refusal, or a view of the same image, is recorded once in this time. */
  auditRepeatMinutes: 5,
  /** Recorded for one person or key. */
  refusalsPerDay: 50,
  /** At one cutoff. Any further defaults are recorded in their account's totals alone. */
  defaultsAuditedSingly: 1000,
  historyMinimumDays: 30,
  purgeMinimumDays: 90,
  retentionYears: 30,
  /** Purged in one transaction. Files are counted by kind. */
  purgeBatchImages: 2000,
  purgeBatchFiles: 10,

  passwordMinimumCharacters: 12,
  passwordMaximumCharacters: 128,
  /** The range within which the bank sets its time-outs. */
  sessionIdleMinimumMinutes: 5,
  sessionIdleMaximumMinutes: 120,
  sessionMaximumHours: 24,
  /** From a right password to its code. */
  secondStepMinutes: 10,
  recoveryCodes: 10,
  /** Tries are counted over this long, and a lock lasts as long. */
  lockMinutes: 15,
  wrongPasswordsPerAccount: 10,
  wrongCodesPerAccount: 5,
  wrongGuessesPerAddress: 1000,
  resetRequestsPerAccount: 3,
  resetRequestsPerAddress: 200,
  signInHistoryDays: 90,
  resetLinkHours: 1,
  /** The access review flags a user or key that has gone unused for longer. */
  dormantDays: 90,
  accessReviewClients: 25,
  accessLinkHours: 72,
} as const;
