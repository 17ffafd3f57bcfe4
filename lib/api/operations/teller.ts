import { inquiryFilterSchema, inquiryViewSchema, listInquiries } from '@/lib/teller/list-inquiries';
import { verdictSchema, verificationSchema, verifyCheck } from '@/lib/teller/verify-check';
import { json } from '../operation';
import { pageOf } from '../schemas';

export const TELLER = [
  json({
    method: 'POST',
    path: '/teller/verifications',
    summary: 'Verify a check at the counter, and cash it if asked',
    body: verificationSchema,
    answer: verdictSchema,
    run: ({ actor, body }) => verifyCheck(actor, body),
  }),
  json({
    method: 'GET',
    path: '/teller/verifications',
    summary: "List tellers' inquiries, denials or exceptions",
    query: inquiryFilterSchema,
    answer: pageOf(inquiryViewSchema),
    run: ({ actor, query }) => listInquiries(actor, query),
  }),
];
