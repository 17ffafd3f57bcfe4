import { approvalViewSchema } from '@/lib/approvals/approval-view';
import { getApproval } from '@/lib/approvals/get-approval';
import { approvalFilterSchema, listApprovals, tallyApprovals } from '@/lib/approvals/list-approvals';
import { approveRequest, rejectionSchema, rejectRequest } from '@/lib/approvals/review-approval';
import { json, list } from '../operation';

const APPROVE_OR_ASKED = '`approve`, or to have made the request.';

export const APPROVALS = [
  list({
    path: '/approvals',
    name: 'listApprovals',
    summary: 'List requests for approval, newest first',
    needs: APPROVE_OR_ASKED,
    query: approvalFilterSchema,
    item: approvalViewSchema,
    page: listApprovals,
    tally: tallyApprovals,
  }),
  json({
    method: 'GET',
    path: '/approvals/{id}',
    name: 'getApproval',
    summary: 'Get a request for approval',
    needs: APPROVE_OR_ASKED,
    answer: approvalViewSchema,
    run: ({ actor, id }) => getApproval(actor, id),
  }),
  json({
    method: 'POST',
    path: '/approvals/{id}/approve',
    name: 'approveRequest',
    summary: "Approve a colleague's request, and carry it out",
    needs: ['approve'],
    answer: approvalViewSchema,
    run: ({ actor, id }) => approveRequest(actor, id),
  }),
  json({
    method: 'POST',
    path: '/approvals/{id}/reject',
    name: 'rejectRequest',
    summary: "Reject a colleague's request",
    needs: ['approve'],
    body: rejectionSchema,
    answer: approvalViewSchema,
    run: ({ actor, id, body }) => rejectRequest(actor, id, body),
  }),
];
