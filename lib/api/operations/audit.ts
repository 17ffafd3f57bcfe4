import { auditEntryViewSchema } from '@/lib/audit-log/entry-view';
import { exportAuditEntries } from '@/lib/audit-log/export-entries';
import { auditFilterSchema, auditSearchSchema, listAuditEntries } from '@/lib/audit-log/list-entries';
import { verificationSchema, verifyLog, verifyLogSchema } from '@/lib/audit-log/verify-log';
import { CSV } from '../media-types';
import { download, json, type Operation } from '../operation';
import { pageOf } from '../schemas';

export const AUDIT: Operation[] = [
  json({
    method: 'GET',
    path: '/audit-entries',
    name: 'listAuditEntries',
    summary: "Search the audit log, or list one record's history",
    needs: ['read_audit_log'],
    query: auditSearchSchema,
    answer: pageOf(auditEntryViewSchema),
    run: ({ actor, query }) => listAuditEntries(actor, query),
  }),
  download({
    path: '/audit-entries.csv',
    name: 'downloadAuditEntries',
    summary: "Download a search's entries as CSV",
    needs: ['read_audit_log'],
    mediaTypes: CSV,
    query: auditFilterSchema,
    run: ({ actor, query }) => exportAuditEntries(actor, query),
  }),
  json({
    method: 'POST',
    path: '/audit-verifications',
    name: 'verifyAuditLog',
    summary: 'Check every hash, and name the first altered or missing entry of each chain',
    needs: ['read_audit_log'],
    body: verifyLogSchema,
    example: {},
    answer: verificationSchema,
    run: ({ actor, body }) => verifyLog(actor, body),
  }),
];
