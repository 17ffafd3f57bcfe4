import type { Tally } from '@/lib/core/page';

/** Exceptions on one account that share a deadline. */
export interface ExceptionGroup extends Tally {
  accountId: string;
  deadline: Date;
}

export interface DefaultedGroup extends ExceptionGroup {
  decision: 'pay' | 'return';
}

export interface ExceptionOnAccount {
  id: string;
  accountId: string;
}

/** What happened, told in the transaction in which it happened. */
export type ProductEvent =
  /** With no groups, a presentment file was matched and raised nothing. */
  | { type: 'exceptions_opened'; presentmentFileId: string; groups: ExceptionGroup[] }
  /** Also when its decision is changed, or its payment is approved. */
  | { type: 'exception_decided'; exceptionId: string }
  | { type: 'decision_withdrawn'; exceptionId: string }
  | { type: 'exceptions_resolved'; exceptions: ExceptionOnAccount[] }
  /** What is still undecided for one deadline. */
  | { type: 'cutoff_near'; groups: ExceptionGroup[] }
  | { type: 'defaults_applied'; groups: DefaultedGroup[] }
  /** It has been read, and awaits approval. */
  | { type: 'issue_file_held'; fileId: string }
  | { type: 'issue_file_finished'; fileId: string }
  /** It was processed or rejected. Some of its payees may still be waiting to be read. */
  | { type: 'presentment_file_finished'; fileId: string }
  /** A return file or a decision file. */
  | { type: 'outgoing_file_written'; fileId: string }
  | { type: 'expected_file_missed'; expectationId: string; dueAt: Date; rejectedCount: number }
  /** It is ready, or it has failed. */
  | { type: 'download_finished'; downloadId: string }
  /** `cause` completes "because …". */
  | { type: 'webhook_disabled'; endpointId: string; cause: string }
  /** Told for the first event that an outage costs, and not for the rest. */
  | { type: 'webhook_given_up'; endpointId: string }
  | { type: 'approval_requested'; approvalId: string }
  | { type: 'approval_reviewed'; approvalId: string };
