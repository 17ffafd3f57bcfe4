import { Undo2 } from 'lucide-react';
import type { Metadata } from 'next';
import { apiUrl } from '@/components/api/call-api';
import { HistoryLink } from '@/components/audit/history-link';
import { FileStatusBadge } from '@/components/files/file-status-badge';
import { OriginalLink } from '@/components/files/original-link';
import { ProblemsCard } from '@/components/files/problems-card';
import { ProcessingProgress } from '@/components/files/processing-progress';
import { AcknowledgmentLinks } from '@/components/issue-files/acknowledgment-links';
import { IssueFileResult } from '@/components/issue-files/issue-file-result';
import { IssueRowTable } from '@/components/issue-files/issue-row-table';
import { KeptCheckTable } from '@/components/issue-files/kept-check-table';
import { PAGE_ROWS } from '@/components/page/read-filters';
import { signedInPage } from '@/components/page/signed-in-page';
import { Amount } from '@/components/ui/amount';
import { ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { DescriptionList } from '@/components/ui/description-list';
import { Instant } from '@/components/ui/instant';
import { PageHeader } from '@/components/ui/page-header';
import { TextLink } from '@/components/ui/text-link';
import { maySomewhere } from '@/lib/access/authorize';
import { pendingApprovalOf } from '@/lib/approvals/get-approval';
import { formatCount } from '@/lib/core/text';
import { CHANNEL_LABELS } from '@/lib/files/channels';
import { mayBackOut } from '@/lib/issues/back-out/find-file-to-back-out';
import { listKeptChecks } from '@/lib/issues/back-out/list-kept-checks';
import { getIssueFile, listIssueFileProblems } from '@/lib/issues/get-issue-file';
import { listIssueRows } from '@/lib/issues/list-issue-rows';

export const metadata: Metadata = { title: 'Issued check file' };

export default signedInPage(async ({ actor, id, search }) => {
  const file = await getIssueFile(actor, id);
  const [problems, rows, kept, approval] = await Promise.all([
    listIssueFileProblems(actor, id, { cursor: search.problemCursor, limit: PAGE_ROWS }),
    listIssueRows(actor, id, { cursor: search.cursor, limit: PAGE_ROWS }),
    listKeptChecks(actor, id, { cursor: search.keptCursor, limit: PAGE_ROWS }),
    pendingApprovalOf(actor, id),
  ]);
  const path = `/issue-files/${file.id}`;

  return (
    <>
      <PageHeader
        title={file.name}
        badge={<FileStatusBadge status={file.status} />}
        description={actor.clientId === null && file.clientName}
        back={{ href: '/issue-files', label: 'Processing log' }}
        actions={
          <>
            <HistoryLink actor={actor} subjectType="issue_file" subjectId={file.id} />
            <OriginalLink path={path} purged={file.purged} />
            {mayBackOut(actor, file) && (
              <ButtonLink href={`${path}/back-out`} icon={<Undo2 />}>
                Back out
              </ButtonLink>
            )}
          </>
        }
      />
      {file.progress ? (
        <ProcessingProgress
          path={path}
          sizeBytes={file.sizeBytes}
          progress={file.progress}
          applying={file.backOut ? 'Backing out' : 'Adding to the register'}
        />
      ) : (
        <>
          <IssueFileResult file={file} approval={approval} mayUpload={maySomewhere(actor, 'upload')} />
          <Card>
            <DescriptionList
              layout="grid"
              items={[
                { label: 'Items', value: formatCount(file.itemCount) },
                { label: 'Amount', value: <Amount cents={file.totalCents} /> },
                {
                  label: 'Mapping',
                  value: (
                    <TextLink href={apiUrl(`${path}/mapping`)} download title="Download it as it was">
                      {file.mappingName}
                    </TextLink>
                  ),
                },
                {
                  label: 'Submitted by',
                  value: `${file.uploadedBy}${file.uploadedByBank ? ', at the bank' : ''}`,
                },
                { label: 'Channel', value: CHANNEL_LABELS[file.channel] },
                { label: 'Submitted on', value: <Instant at={file.receivedAt} /> },
                ...(file.reviewedBy === null ? [] : [{ label: 'Reviewed by', value: file.reviewedBy }]),
                ...(file.acknowledgments.length === 0
                  ? []
                  : [{ label: 'EDI acknowledgments', value: <AcknowledgmentLinks file={file} /> }]),
              ]}
            />
          </Card>
          {kept.data.length > 0 && (
            <Card flush title="Checks that were left alone">
              <KeptCheckTable {...kept} count={file.backOut?.keptCount} />
            </Card>
          )}
          <ProblemsCard {...problems} path={path} count={file.problemCount} />
          {rows.data.length > 0 && (
            <Card flush title="Row by row">
              <IssueRowTable
                {...rows}
                applied={file.loadedCount + file.skippedCount > 0}
                count={file.itemCount}
                totalCents={file.totalCents}
              />
            </Card>
          )}
        </>
      )}
    </>
  );
});
