import { verificationSchema } from '@/lib/teller/counter-check';
import {
  inquiryFilterSchema,
  inquiryViewSchema,
  listInquiries,
  tallyInquiries,
} from '@/lib/teller/list-inquiries';
import { verdictSchema, verifyCheck } from '@/lib/teller/verify-check';
import { json, list } from '../operation';

export const TELLER = [
  json({
    method: 'POST',
    path: '/teller/verifications',
    name: 'verifyCheck',
    summary: 'Verify a check at the counter, and cash it if asked',
    needs: ['verify_checks'],
    body: verificationSchema,
    answer: verdictSchema,
    run: ({ actor, body }) => verifyCheck(actor, body),
  }),
  list({
    path: '/teller/verifications',
    name: 'listTellerVerifications',
    summary: "List tellers' verifications, denials or exceptions",
    needs: ['view'],
    query: inquiryFilterSchema,
    item: inquiryViewSchema,
    page: listInquiries,
    tally: tallyInquiries,
  }),
];
