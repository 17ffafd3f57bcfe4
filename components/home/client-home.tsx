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
import { Today } from './today';

const RECENT_FILES = 5;

export async function ClientHome({ actor }: { actor: Actor }): Promise<ReactNode> {
  const files = await listIssueFiles(actor, { limit: RECENT_FILES });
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
      {maySomewhere(actor, 'view') && <DueNow actor={actor} />}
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
