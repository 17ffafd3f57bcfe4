import { FileInput } from 'lucide-react';
import type { ReactNode } from 'react';
import { CutoffStat } from '@/components/exceptions/desk-stats';
import { NeedsAttention } from '@/components/operations/needs-attention';
import { loadList, PAGE_ROWS } from '@/components/page/read-filters';
import { NoPresentmentYet } from '@/components/presentment/no-presentment-yet';
import { PresentmentFileTable } from '@/components/presentment/presentment-file-table';
import { OutgoingFileTable } from '@/components/returns/outgoing-file-table';
import { Amount } from '@/components/ui/amount';
import { ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { Notice } from '@/components/ui/notice';
import { PageHeader } from '@/components/ui/page-header';
import { Stat, StatRow } from '@/components/ui/stat';
import { TextLink } from '@/components/ui/text-link';
import type { Actor } from '@/lib/access/actor';
import { hasDuty } from '@/lib/access/authorize';
import { countClients } from '@/lib/clients/list-clients';
import { mapPage } from '@/lib/core/page';
import { countOf, formatCount } from '@/lib/core/text';
import { summarizeDesk } from '@/lib/exceptions/get-desk';
import { listOpenByClient } from '@/lib/exceptions/list-open-by-client';
import { getOperatorDay } from '@/lib/operations/get-day';
import { listPresentmentFiles } from '@/lib/presentment/list-presentment-files';
import { listOutgoingFiles } from '@/lib/returns/list-outgoing-files';
import { Today } from './today';
import { WorkloadTable } from './workload-table';

const [RECENT_FILES, RECENT_OUTGOING] = [5, 4];

export async function BankHome({ actor, cursor }: { actor: Actor; cursor?: string }): Promise<ReactNode> {
  const [day, outgoing, summary, workloads, files, clients] = await Promise.all([
    getOperatorDay(actor),
    listOutgoingFiles(actor, { limit: RECENT_OUTGOING }),
    summarizeDesk(actor),
    loadList(actor, { filter: { cursor, limit: PAGE_ROWS } }, listOpenByClient),
    listPresentmentFiles(actor, { limit: RECENT_FILES }),
    countClients(actor, {}),
  ]);
  const mayAct = hasDuty(actor, 'load_presentment');
  const { undecided } = summary;
  const ignored = day.ignoredCount > 0 ? `, ${formatCount(day.ignoredCount)} ignored` : '';
  return (
    <>
      <PageHeader
        title="Home"
        description={<Today />}
        actions={
          mayAct && (
            <ButtonLink href="/presentment/new" variant="primary" icon={<FileInput />}>
              Load presentment
            </ButtonLink>
          )
        }
      />
      {clients.count === 0 && hasDuty(actor, 'manage_clients') && (
        <Notice
          title="Begin with your first client"
          action={<ButtonLink href="/clients/new">Onboard a client</ButtonLink>}
        >
          Presented items are matched only for the accounts that are set up here.
        </Notice>
      )}
      <StatRow>
        <Stat
          label="Items presented"
          figure={formatCount(day.itemCount)}
          detail={`In ${countOf(day.fileCount, 'file')} today${ignored}`}
        />
        <Stat
          label="Matched"
          figure={formatCount(day.matchedCount)}
          detail={
            day.readingCount > 0 ? `${countOf(day.readingCount, 'payee')} being read` : 'Paid as issued'
          }
        />
        <Stat
          label="Need a decision"
          figure={formatCount(undecided.count)}
          detail={<Amount cents={undecided.totalCents} />}
        />
        <CutoffStat summary={summary} />
      </StatRow>
      <NeedsAttention day={day} mayAct={mayAct} />
      <Card flush title="Clients with exceptions to decide">
        <WorkloadTable
          mayExtend={mayAct}
          {...mapPage(workloads, (workload) => ({ ...workload, id: workload.clientId }))}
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
      <Card flush title="Returns ready" actions={<TextLink href="/returns">Returns and decisions</TextLink>}>
        <OutgoingFileTable data={outgoing.data} />
      </Card>
    </>
  );
}
