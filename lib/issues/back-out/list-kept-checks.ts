import type { Actor } from '@/lib/access/actor';
import { CHECK_VIEW } from '@/lib/checks/check-view';
import { mapPage, type Page, type PageRequest } from '@/lib/core/page';
import { db } from '@/lib/db/client';
import { keysetPage } from '@/lib/db/keyset';
import { findIssueFile } from '../get-issue-file';
import { type KeptCheckView, toKeptCheck } from './back-out-view';

const AS_ADDED = { keys: [{ field: 'checkId', type: 'bigint' }], order: 'asc' } as const;

/** The checks that a file's back-out had to leave as they were. */
export async function listKeptChecks(
  actor: Actor,
  id: string,
  request: PageRequest,
): Promise<Page<KeptCheckView>> {
  const file = await findIssueFile(actor, id);
  const page = await keysetPage(AS_ADDED, request, (slice) =>
    db().keptCheck.findMany({
      ...slice,
      where: { AND: [{ fileId: file.id }, slice.where] },
      include: { check: { include: CHECK_VIEW } },
    }),
  );
  return mapPage(page, ({ check, reason }) => toKeptCheck(check, reason));
}
