import type { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { ALL_PERMISSIONS, ROLES } from '@/lib/access/roles';
import { bankToday } from '@/lib/bank/bank-today';
import { LIMITS } from '@/lib/core/limits';
import type { Download } from '@/lib/files/read-stored-file';
import { type CsvRow, writeCsv } from '@/lib/formats/write-csv';
import { heldThrough } from './grants';
import { reviewAccess, type reviewScopeSchema, type SideReview } from './review-access';
import { ALL_ACCOUNTS } from './vocabulary';

type Holder = SideReview['users' | 'apiKeys'][number];

const HEADER = [
  ...['client', 'kind', 'name', 'email_or_prefix', 'second_factor', 'last_used', 'expires'],
  ...['role', 'status', 'dormant', 'account', ...ALL_PERMISSIONS],
];

function yesOrNo(fact: boolean): string {
  return fact ? 'yes' : 'no';
}

/** The row of an account includes what is held on all accounts. The bank's own rights come from the role. */
function rightsOf({ clientId, role, entitlements }: Holder): CsvRow[] {
  const byRole = { accountId: null, accountLabel: ALL_ACCOUNTS, permissions: [...ROLES[role].permissions] };
  const grants = clientId === null || entitlements.length === 0 ? [byRole] : entitlements;
  const holds = heldThrough(grants);
  return grants.map(({ accountId, accountLabel }) => [
    accountLabel,
    ...ALL_PERMISSIONS.map((permission) => yesOrNo(holds(permission, accountId))),
  ]);
}

function rowsOf(holder: Holder): CsvRow[] {
  const who =
    'email' in holder
      ? ['user', holder.name, holder.email, yesOrNo(holder.secondFactor), holder.lastSignInAt, null]
      : [
          holder.sshFingerprint ? 'ssh_key' : 'api_key',
          holder.name,
          holder.prefix,
          null,
          holder.lastUsedAt,
          holder.expiresAt,
        ];
  const standing = [holder.role, holder.status, yesOrNo(holder.dormant)];
  return rightsOf(holder).map((rights) => [holder.clientName, ...who, ...standing, ...rights]);
}

/** A row for each user or key and account, with a column for each permission. */
export async function exportAccessReview(
  actor: Actor,
  scope: z.infer<typeof reviewScopeSchema>,
): Promise<Download> {
  const request = { ...scope, limit: LIMITS.accessReviewClients };
  // Read before the download starts, so that a refusal can still be the answer.
  const first = await reviewAccess(actor, request);
  async function* batches(): AsyncGenerator<CsvRow[]> {
    for (let page = first; ; page = await reviewAccess(actor, { ...request, cursor: page.nextCursor })) {
      yield page.data.flatMap(({ users, apiKeys }) => [...users, ...apiKeys]).flatMap(rowsOf);
      if (!page.nextCursor) return;
    }
  }
  return {
    name: `access-review-${await bankToday()}.csv`,
    bytes: writeCsv(HEADER, batches()),
    audit: {
      action: 'export.downloaded',
      subjectId: 'access-review',
      clientId: scope.clientId ? (first.data[0]?.clientId ?? null) : actor.clientId,
      summary: 'Downloaded the access review',
    },
  };
}
