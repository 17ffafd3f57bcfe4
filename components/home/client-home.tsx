import { Upload } from 'lucide-react';
import type { ReactNode } from 'react';
import { IssueFileTable } from '@/components/issue-files/issue-file-table';
import { NoFilesYet } from '@/components/issue-files/no-files-yet';
import { ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { PageHeader } from '@/components/ui/page-header';
import { TextLink } from '@/components/ui/text-link';
import type { Actor } from '@/lib/access/actor';
import { maySomewhere } from '@/lib/access/authorize';
import { listIssueFiles } from '@/lib/issues/list-issue-files';
import { DueNow } from './due-now';
import { StandingStats } from './standing-stats';
import { Today } from './today';
import { TrendCard } from './trend-card';

const RECENT_FILES = 5;

export async function ClientHome({ actor }: { actor: Actor }): Promise<ReactNode> {
  const files = await listIssueFiles(actor, { limit: RECENT_FILES });
  const views = maySomewhere(actor, 'view');
  return (
    <>
      <PageHeader
        title="Home"
        description={<Today />}
        actions={
          maySomewhere(actor, 'upload') && (
            <ButtonLink href="/issue-files/new" icon={<Upload />}>
              Submit a file
            </ButtonLink>
          )
        }
      />
      {views && <DueNow actor={actor} />}
      {views && <StandingStats actor={actor} />}
      {views && <TrendCard actor={actor} />}
      <Card
        flush
        title="Recent issued check files"
        actions={<TextLink href="/issue-files">Processing log</TextLink>}
      >
        <IssueFileTable data={files.data} empty={<NoFilesYet actor={actor} />} />
      </Card>
    </>
  );
}
