import type { Metadata } from 'next';
import { DownloadsHeader } from '@/components/downloads/downloads-header';
import { ScheduleTable } from '@/components/downloads/schedule-table';
import { loadList, readFilters } from '@/components/page/read-filters';
import { signedInPage } from '@/components/page/signed-in-page';
import { ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { mayOrder } from '@/lib/downloads/download-rights';
import { countSchedules, listSchedules, scheduleFilterSchema } from '@/lib/schedules/list-schedules';

export const metadata: Metadata = { title: 'Schedules' };

const NONE_YET = (
  <EmptyState
    kind="nothing-yet"
    title="Nothing is scheduled"
    action={<ButtonLink href="/reports">Choose a report</ButtonLink>}
  >
    Open a report or an export, set its filters, and press Schedule.
  </EmptyState>
);

export default signedInPage(async ({ actor, search: { clientId, cursor } }) => {
  const list = await loadList(
    actor,
    readFilters(scheduleFilterSchema, { clientId, cursor }),
    listSchedules,
    countSchedules,
  );
  return (
    <>
      <DownloadsHeader actor={actor} clientId={clientId} tab="schedules" />
      <Card flush>
        <ScheduleTable {...list} mayOrder={mayOrder(actor)} empty={NONE_YET} />
      </Card>
    </>
  );
});
