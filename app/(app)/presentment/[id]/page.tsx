import type { Metadata } from 'next';
import { HistoryLink } from '@/components/audit/history-link';
import { FileStatusBadge } from '@/components/files/file-status-badge';
import { OriginalLink } from '@/components/files/original-link';
import { ProblemsCard } from '@/components/files/problems-card';
import { ProcessingProgress } from '@/components/files/processing-progress';
import { PAGE_ROWS } from '@/components/page/read-filters';
import { signedInPage } from '@/components/page/signed-in-page';
import { BackOutButton } from '@/components/presentment/back-out-button';
import { MatchResults } from '@/components/presentment/match-results';
import { Instant } from '@/components/ui/instant';
import { Notice } from '@/components/ui/notice';
import { PageHeader } from '@/components/ui/page-header';
import { hasDuty } from '@/lib/access/authorize';
import { parseInput } from '@/lib/core/inputs';
import { CHANNEL_LABELS } from '@/lib/files/channels';
import { findPresentmentFile, listPresentmentFileProblems } from '@/lib/presentment/get-presentment-file';
import { listPresentedItems, presentedItemFilterSchema } from '@/lib/presentment/list-presented-items';

export const metadata: Metadata = { title: 'Presentment file' };

export default signedInPage(async ({ actor, id, search }) => {
  const file = await findPresentmentFile(actor, id);
  const filter = parseInput(presentedItemFilterSchema, { ...search, limit: PAGE_ROWS });
  const [problems, items] = await Promise.all([
    listPresentmentFileProblems(actor, id, { cursor: search.problemCursor, limit: PAGE_ROWS }),
    listPresentedItems(actor, id, filter),
  ]);
  const path = `/presentment-files/${file.id}`;

  return (
    <>
      <PageHeader
        title={file.name}
        badge={<FileStatusBadge status={file.status} />}
        description={
          <>
            Loaded by {file.uploadedBy} ({CHANNEL_LABELS[file.channel]}) on <Instant at={file.receivedAt} />
          </>
        }
        back={{ href: '/presentment', label: 'Presentment log' }}
        actions={
          <>
            <HistoryLink actor={actor} subjectType="presentment_file" subjectId={file.id} />
            <OriginalLink path={path} purged={file.purged} />
            {file.status === 'processed' && hasDuty(actor, 'load_presentment') && (
              <BackOutButton file={file} />
            )}
          </>
        }
      />
      {file.progress && (
        <ProcessingProgress
          path={path}
          sizeBytes={file.sizeBytes}
          progress={file.progress}
          readingCount={file.readingCount}
          applying="Matching"
        />
      )}
      {file.status === 'rejected' && (
        <Notice tone="danger" title="No item in this file was matched">
          A file is matched whole or not at all. What stopped this one is listed below.
        </Notice>
      )}
      {file.status === 'backed_out' && (
        <Notice tone="neutral" title="This file was backed out">
          None of its items counts as presented. It can be loaded again.
        </Notice>
      )}
      <ProblemsCard {...problems} path={path} count={file.problemCount} />
      {file.status === 'processed' && <MatchResults file={file} result={filter.result} items={items} />}
    </>
  );
});
