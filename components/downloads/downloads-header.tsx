import type { ReactNode } from 'react';
import { ClientPicker } from '@/components/accounts/client-picker';
import { hrefWith } from '@/components/page/href-with';
import { ButtonLink } from '@/components/ui/button';
import { Notice } from '@/components/ui/notice';
import { PageHeader } from '@/components/ui/page-header';
import { Tabs } from '@/components/ui/tabs';
import type { Actor } from '@/lib/access/actor';
import { clientChoices } from '@/lib/clients/list-clients';
import { LIMITS } from '@/lib/core/limits';
import { countOf } from '@/lib/core/text';
import { countSchedules } from '@/lib/schedules/list-schedules';

interface DownloadsHeaderProps {
  actor: Actor;
  clientId: string | undefined;
  tab: 'files' | 'schedules';
}

export async function DownloadsHeader({ actor, clientId, tab }: DownloadsHeaderProps): Promise<ReactNode> {
  const [all, stopped] = await Promise.all([
    countSchedules(actor, { clientId }),
    countSchedules(actor, { clientId, state: 'stopped' }),
  ]);
  const schedulesHref = hrefWith('/downloads/schedules', {}, { clientId });
  return (
    <>
      <PageHeader
        title="Downloads"
        description={`Scheduled reports and exports, and paid items extracts. A file is kept for ${LIMITS.downloadKeptDays} days, and downloads the same every time.`}
        actions={
          actor.clientId === null && <ClientPicker clients={await clientChoices(actor)} clientId={clientId} />
        }
      />
      {stopped.count > 0 && (
        <Notice
          tone="warning"
          title={`${countOf(stopped.count, 'schedule has', 'schedules have')} stopped`}
          action={tab === 'files' && <ButtonLink href={schedulesHref}>See the schedules</ButtonLink>}
        >
          An admin can take a stopped schedule over, or delete it.
        </Notice>
      )}
      <Tabs
        label="Downloads"
        tabs={[
          { href: hrefWith('/downloads', {}, { clientId }), label: 'Files', current: tab === 'files' },
          { href: schedulesHref, label: 'Schedules', count: all.count, current: tab === 'schedules' },
        ]}
      />
    </>
  );
}
