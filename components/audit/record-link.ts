import type { AuditEntryView } from '@/lib/audit-log/entry-view';

interface RecordPage {
  label: string;
  href: (id: string) => string;
  bankOnly?: boolean;
}

const PAGES: Partial<Record<string, RecordPage>> = {
  check: { label: 'Check', href: (id) => `/checks/${id}` },
  exception: { label: 'Exception', href: (id) => `/exceptions/${id}` },
  item: { label: 'Item history', href: (id) => `/audit?subjectType=item&subjectId=${id}` },
  issue_file: { label: 'File', href: (id) => `/issue-files/${id}` },
  file_expectation: { label: 'Expected files', href: () => '/issue-files/expected' },
  ach_rule: { label: 'Rule', href: (id) => `/ach/rules/${id}` },
  mapping: { label: 'Mappings', href: () => '/mappings' },
  schedule: { label: 'Schedules', href: () => '/downloads/schedules' },
  download: { label: 'Downloads', href: () => '/downloads' },
  approval: { label: 'Approvals', href: () => '/approvals' },
  user: { label: 'User', href: (id) => `/users/${id}` },
  api_key: { label: 'API key', href: (id) => `/api-keys/${id}` },
  webhook: { label: 'Webhooks', href: () => '/webhooks' },
  client: { label: 'Client', href: (id) => `/clients/${id}`, bankOnly: true },
  account: { label: 'Account', href: (id) => `/clients/accounts/${id}`, bankOnly: true },
  presentment_file: { label: 'File', href: (id) => `/presentment/${id}`, bankOnly: true },
  outgoing_file: { label: 'Returns', href: () => '/returns', bankOnly: true },
  bank: { label: 'Settings', href: () => '/settings', bankOnly: true },
};

/** The page of the record that an entry is about, if it has one that the reader can open. */
export function recordLink(
  { subjectType, subjectId }: AuditEntryView,
  forBank: boolean,
): { label: string; href: string } | null {
  const page = PAGES[subjectType];
  if (!page || (page.bankOnly && !forBank)) return null;
  return { label: page.label, href: page.href(encodeURIComponent(subjectId)) };
}
