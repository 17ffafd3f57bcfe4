import { approvalViewSchema } from '@/lib/approvals/approval-view';
import { getApproval } from '@/lib/approvals/get-approval';
import { approvalFilterSchema, listApprovals } from '@/lib/approvals/list-approvals';
import { approveRequest, rejectionSchema, rejectRequest } from '@/lib/approvals/review-approval';
import { json } from '../operation';
import { pageOf } from '../schemas';

export const APPROVALS = [
  json({
    method: 'GET',
    path: '/approvals',
    summary: 'List requests for approval, newest first',
    query: approvalFilterSchema,
    answer: pageOf(approvalViewSchema),
    run: ({ actor, query }) => listApprovals(actor, query),
  }),
  json({
    method: 'GET',
    path: '/approvals/{id}',
    summary: 'Get a request for approval',
    answer: approvalViewSchema,
    run: ({ actor, id }) => getApproval(actor, id),
  }),
  json({
    method: 'POST',
    path: '/approvals/{id}/approve',
    summary: "Approve a colleague's request, and carry it out",
    answer: approvalViewSchema,
    run: ({ actor, id }) => approveRequest(actor, id),
  }),
  json({
    method: 'POST',
    path: '/approvals/{id}/reject',
    summary: "Reject a colleague's request",
    body: rejectionSchema,
    answer: approvalViewSchema,
    run: ({ actor, id, body }) => rejectRequest(actor, id, body),
  }),
];
