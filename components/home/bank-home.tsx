import { FileInput } from 'lucide-react';
import type { ReactNode } from 'react';
import { DeskStats } from '@/components/exceptions/desk-stats';
import { NoPresentmentYet } from '@/components/presentment/no-presentment-yet';
import { PresentmentFileTable } from '@/components/presentment/presentment-file-table';
import { ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { PageHeader } from '@/components/ui/page-header';
import { TextLink } from '@/components/ui/text-link';
import type { Actor } from '@/lib/access/actor';
import { hasDuty } from '@/lib/access/authorize';
import { summarizeDesk } from '@/lib/exceptions/get-desk';
import { listOpenByClient } from '@/lib/exceptions/list-open-by-client';
import { listPresentmentFiles } from '@/lib/presentment/list-presentment-files';
import { Today } from './today';
import { WorkloadTable } from './workload-table';

const RECENT_FILES = 5;

export async function BankHome({ actor }: { actor: Actor }): Promise<ReactNode> {
  const [summary, workloads, files] = await Promise.all([
    summarizeDesk(actor),
    listOpenByClient(actor),
    listPresentmentFiles(actor, { limit: RECENT_FILES }),
  ]);
  return (
    <>
      <PageHeader
        title="Home"
        description={<Today />}
        actions={
          hasDuty(actor, 'load_presentment') && (
            <ButtonLink href="/presentment/new" variant="primary" icon={<FileInput />}>
              Load presentment
            </ButtonLink>
          )
        }
      />
      <DeskStats summary={summary} />
      <Card flush title="Clients with exceptions to decide">
        <WorkloadTable
          data={workloads.map((workload) => ({ ...workload, id: workload.clientId }))}
          empty={<EmptyState kind="all-done" title="No client has anything to decide" />}
        />
      </Card>
      <Card
        flush
        title="Recent presentment files"
        actions={<TextLink href="/presentment">Presentment log</TextLink>}
      >
        <PresentmentFileTable data={files.data} empty={<NoPresentmentYet actor={actor} />} />
      </Card>
    </>
  );
}
