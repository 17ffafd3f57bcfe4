'use client';

import { Upload } from 'lucide-react';
import { useRouter } from 'next/navigation';
import type { ReactNode } from 'react';
import { type ApiResult, callApi } from '@/components/api/call-api';
import { useChange } from '@/components/api/use-change';
import { ProblemsCard } from '@/components/files/problems-card';
import { Button, ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Notice } from '@/components/ui/notice';
import { formatDollars } from '@/lib/core/money';
import { countOf } from '@/lib/core/text';
import type { DraftSubmission } from '@/lib/drafts/submit-draft';
import { X12_LAYOUT } from '@/lib/formats/issue-file/layouts/x12';
import type { IssueFileDetail } from '@/lib/issues/issue-file-view';
import type { IssueRowView } from '@/lib/issues/list-issue-rows';
import type { MappingChoice } from '@/lib/mappings/find-mapping';
import { IssueRowTable } from './issue-row-table';

const PROBLEMS_SHOWN = 20;

/** For a page on which the trial is the point, and the file can never be submitted. */
export interface TrialOnly {
  accept: (draftId: string) => Promise<ApiResult<unknown>>;
  onAccepted: () => void;
  wizardHref: (draftId: string) => string;
}

interface TrialResultProps {
  file: IssueFileDetail;
  rows: readonly IssueRowView[];
  needsApproval: boolean;
  submission: DraftSubmission;
  onChooseMapping: (choice: MappingChoice) => void;
  /** Null for someone who may not add mappings. */
  wizardHref: string | null;
  trialOnly?: TrialOnly;
}

/** What submitting would do, and the button that does it. */
export function TrialResult({
  file,
  rows,
  needsApproval,
  submission,
  onChooseMapping,
  wizardHref,
  trialOnly,
}: TrialResultProps): ReactNode {
  const router = useRouter();
  const { pending, failure, make } = useChange();
  const { betterMapping, itemCount, loadedCount, skippedCount } = file;
  const contents = `${countOf(itemCount, 'item')}, ${formatDollars(file.totalCents)}`;
  const needsNoMapping = file.problems[0]?.code === 'duplicate_file' || submission.layout === X12_LAYOUT.id;
  const previewNote = needsApproval
    ? 'This is a preview. Once you submit it, the file will wait for a second person, and nothing is loaded until they approve.'
    : 'This is a preview. Nothing is loaded until you submit.';

  function submit(): void {
    make<IssueFileDetail>(
      () => callApi('POST', `/drafts/${file.id}/submission`, submission),
      ({ id }) => router.push(`/issue-files/${id}`),
    );
  }

  return (
    <>
      {file.status === 'rejected' ? (
        <Notice
          tone="danger"
          title="This file would be rejected"
          action={
            <>
              {betterMapping && (
                <Button variant="primary" onClick={() => onChooseMapping(betterMapping)}>
                  Read it that way
                </Button>
              )}
              {wizardHref && !betterMapping && !needsNoMapping && (
                <ButtonLink href={wizardHref} variant={itemCount === 0 ? 'primary' : 'secondary'}>
                  Set up a mapping from this file
                </ButtonLink>
              )}
              {!trialOnly && (
                <Button pending={pending} onClick={submit}>
                  Log it as rejected
                </Button>
              )}
            </>
          }
        >
          {betterMapping?.message ?? 'Nothing has been loaded. What stops it is listed below.'}
        </Notice>
      ) : (
        <Notice
          tone={file.problemCount > 0 ? 'warning' : 'success'}
          title={
            skippedCount > 0
              ? `${countOf(loadedCount, 'row')} would be loaded, and ${skippedCount} skipped`
              : 'Every row would be loaded'
          }
          action={
            trialOnly ? (
              <Button
                variant="primary"
                pending={pending}
                onClick={() => make(() => trialOnly.accept(file.id), trialOnly.onAccepted)}
              >
                Accept the trial
              </Button>
            ) : (
              <Button variant="primary" icon={<Upload />} pending={pending} onClick={submit}>
                Submit {contents}
                {needsApproval && ', for approval'}
              </Button>
            )
          }
        >
          {trialOnly ? `It holds ${contents}. Accepting the trial loads none of them.` : previewNote}
        </Notice>
      )}
      {failure && <Notice tone="danger">{failure.message}</Notice>}
      <ProblemsCard
        path={`/drafts/${file.id}`}
        data={file.problems.slice(0, PROBLEMS_SHOWN)}
        count={file.problemCount}
      />
      {rows.length > 0 && (
        <Card flush title={rows.length < itemCount ? `The first ${rows.length} rows` : 'Row by row'}>
          <IssueRowTable data={rows} count={itemCount} totalCents={file.totalCents} />
        </Card>
      )}
    </>
  );
}
