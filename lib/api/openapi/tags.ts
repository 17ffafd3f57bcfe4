export interface Tag {
  name: string;
  description: string;
  /** The paths that it holds, with all below them. The longest that fits a route wins. */
  roots: readonly string[];
}

/** Generated clients make a class of each tag, so a name never changes. */
export const TAGS: readonly Tag[] = [
  {
    name: 'Issue files',
    description:
      'Files of the checks that a client wrote, what became of each, and the files that are expected.',
    roots: ['/issue-files', '/file-expectations'],
  },
  {
    name: 'Drafts',
    description: 'A file that is held for a day, to work out its layout or to try it before it is submitted.',
    roots: ['/drafts'],
  },
  {
    name: 'Mappings',
    description: 'How a file is read: the built-in layouts, and saved mappings.',
    roots: ['/layouts', '/mappings'],
  },
  {
    name: 'Checks',
    description: 'The register, with one record for each account and serial.',
    roots: ['/checks'],
  },
  {
    name: 'Exceptions',
    description: 'Presented items that did not match, to be paid or returned before their deadline.',
    roots: ['/exceptions', '/items', '/reports/exception-trend'],
  },
  {
    name: 'ACH',
    description: 'The rules that allow or block ACH entries, and the entries that were received.',
    roots: [
      '/ach-rules',
      '/ach-rule-proposals',
      '/ach-entries',
      '/exceptions/{id}/rule',
      '/reports/ach-blocks',
    ],
  },
  { name: 'Approvals', description: 'Work that waits for a second person.', roots: ['/approvals'] },
  {
    name: 'Reports',
    description: 'Reports for people, and exports for accounting systems.',
    roots: ['/reports', '/exports'],
  },
  {
    name: 'Downloads',
    description: 'Paid items extracts, schedules, and the files that they make.',
    roots: ['/extract-layouts', '/extracts', '/downloads', '/schedules'],
  },
  {
    name: 'Alerts',
    description: 'What people are told, in the product and by email.',
    roots: ['/alerts', '/users/{id}/alert-settings', '/emails'],
  },
  {
    name: 'SFTP',
    description:
      'The mailboxes that programs reach by SFTP: their keys, their folders and what waits in them.',
    roots: ['/sftp'],
  },
  {
    name: 'Webhooks',
    description: 'The endpoints to which events are posted, and the log of deliveries.',
    roots: ['/webhook-endpoints', '/webhook-deliveries', '/bank/webhook-hosts'],
  },
  {
    name: 'Presentment',
    description: "The bank's files: presented items in, and returns and decisions out.",
    roots: ['/presentment-files', '/outgoing-files'],
  },
  {
    name: 'Operations',
    description: "The bank's day and its work lists, and checks at the counter.",
    roots: ['/operations', '/jobs', '/payee-reviews', '/corrections', '/teller'],
  },
  {
    name: 'Clients',
    description: 'Clients and their accounts, from onboarding to closing.',
    roots: ['/clients', '/accounts', '/drafts/{id}/account-import'],
  },
  {
    name: 'Access',
    description: 'Users, API keys and their entitlements. Nobody can grant what they do not hold.',
    roots: ['/users', '/api-keys', '/entitlement-choices', '/reports/access-review'],
  },
  {
    name: 'Profile',
    description: "A signed-in person's own password, second factor and sessions.",
    roots: ['/profile'],
  },
  {
    name: 'Audit log',
    description: 'Who changed or downloaded what, and the proof that the log is whole.',
    roots: ['/audit-entries', '/audit-verifications'],
  },
  {
    name: 'Bank',
    description: "The bank's settings, a sandbox's clock, and the health of the installation.",
    roots: ['/bank', '/sandbox', '/health', '/metrics'],
  },
];

export const EVENTS_TAG: Tag = {
  name: 'Webhook events',
  description: 'What the product posts to an endpoint, signed by the Standard Webhooks convention.',
  roots: [],
};

const ROOTS = TAGS.flatMap(({ name, roots }) => roots.map((root) => ({ name, root }))).sort(
  (a, b) => b.root.length - a.root.length,
);

/** Empty for a path that no tag holds, which a test refuses. */
export function tagsOf(path: string): string[] {
  const found = ROOTS.find(({ root }) => path.startsWith(root) && /^($|[/.])/.test(path.slice(root.length)));
  return found ? [found.name] : [];
}
