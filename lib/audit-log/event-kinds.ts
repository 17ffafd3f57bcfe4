import type { SubjectType } from '@/lib/audit/record-audit';
import type { Prisma } from '@/lib/db/generated/client';
import { DOWNLOAD_ACTIONS } from '@/lib/files/read-stored-file';

const SIGN_INS = [
  'user.signed_in',
  'user.signed_out',
  'user.sign_in_failed',
  'user.locked_out',
  'user.address_locked_out',
  'api_key.signed_in',
  'mailbox.sign_in_failed',
];

function about(...types: SubjectType[]): Prisma.AuditEntryWhereInput {
  return { subjectType: { in: types } };
}

export const EVENT_KINDS = {
  checks: { label: 'Checks', where: about('check', 'item') },
  issue_files: { label: 'Issued check files', where: about('issue_file', 'file_expectation') },
  exceptions: { label: 'Exceptions and decisions', where: about('exception') },
  approvals: { label: 'Approvals', where: about('approval') },
  ach_rules: { label: 'ACH rules', where: about('ach_rule') },
  mappings: { label: 'File mappings', where: about('mapping') },
  bank_files: { label: 'Presentment and return files', where: about('presentment_file', 'outgoing_file') },
  clients: { label: 'Clients and accounts', where: about('client', 'account') },
  access: {
    label: 'Users and API keys',
    where: { ...about('user', 'api_key'), action: { notIn: SIGN_INS } },
  },
  sign_ins: { label: 'Sign-ins', where: { action: { in: SIGN_INS } } },
  downloads: { label: 'Downloads and image views', where: { action: { in: [...DOWNLOAD_ACTIONS] } } },
  schedules: { label: 'Extracts and schedules', where: about('extract_layout', 'schedule', 'download') },
  webhooks: { label: 'Webhooks', where: about('webhook') },
  mailboxes: { label: 'SFTP', where: about('mailbox') },
  refusals: { label: 'Refusals', where: about('refusal') },
  upkeep: { label: 'Settings and verification', where: about('bank', 'job', 'audit_log') },
} satisfies Record<string, { label: string; where: Prisma.AuditEntryWhereInput }>;

export type EventKind = keyof typeof EVENT_KINDS;
