import type { Actor } from '@/lib/access/actor';
import { approveRule, rejectRule } from '@/lib/ach/rules/review-rule';
import { applyApprovedChange } from '@/lib/checks/apply-approved-change';
import { invariant } from '@/lib/core/errors';
import type { Approval } from '@/lib/db/generated/client';
import { approvePayment, rejectPayment } from '@/lib/exceptions/decisions/review-payment';
import { approveBackOut, isBackOutRequest, rejectBackOut } from '@/lib/issues/back-out/review-back-out';
import { approveIssueFile, rejectIssueFile } from '@/lib/issues/review-issue-file';

interface WaitingWork {
  approve(): Promise<void>;
  /** Missing where the request is the only record of the work. */
  reject?(reason: string): Promise<void>;
}

/** What each verdict does to the work that a request stands for. Either may refuse. */
export function workBehind(approval: Approval, reviewer: Actor): WaitingWork {
  const { kind, subjectId, request } = approval;
  if (kind === 'manual_issue') return { approve: () => applyApprovedChange(reviewer, approval) };

  invariant(subjectId, 'a request names the record that waits');
  if (kind === 'pay_decision') {
    return {
      approve: () => approvePayment(reviewer, subjectId),
      reject: (reason) => rejectPayment(reviewer, subjectId, reason),
    };
  }
  if (kind === 'ach_rule') {
    return {
      approve: () => approveRule(reviewer, subjectId, request),
      reject: () => rejectRule(reviewer, subjectId, request),
    };
  }
  return isBackOutRequest(request)
    ? { approve: () => approveBackOut(reviewer, subjectId), reject: () => rejectBackOut(subjectId) }
    : {
        approve: () => approveIssueFile(reviewer, subjectId),
        reject: (reason) => rejectIssueFile(reviewer, subjectId, reason),
      };
}
