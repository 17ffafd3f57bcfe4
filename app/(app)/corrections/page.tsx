import type { Metadata } from 'next';
import { CorrectionTable } from '@/components/exceptions/correction-table';
import { loadList, readFilters } from '@/components/page/read-filters';
import { signedInPage } from '@/components/page/signed-in-page';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { PageHeader } from '@/components/ui/page-header';
import { Tabs } from '@/components/ui/tabs';
import { hasDuty } from '@/lib/access/authorize';
import { correctionFilterSchema, countCorrections, listCorrections } from '@/lib/exceptions/corrections';

export const metadata: Metadata = { title: 'Corrections' };

export default signedInPage(async ({ actor, search }) => {
  const done = search.done === 'true';
  const filters = readFilters(correctionFilterSchema, { ...search, done: String(done) });
  const list = await loadList(actor, filters, listCorrections, countCorrections);
  const empty = done ? (
    <EmptyState kind="nothing-yet" title="None has been done yet" />
  ) : (
    <EmptyState kind="all-done" title="No correction is waiting" />
  );

  return (
    <>
      <PageHeader
        title="Corrections"
        description="Numbers and amounts that clients say were misread. Put each right in the core, then mark it done."
      />
      <Tabs
        label="Corrections"
        tabs={[
          { href: '/corrections', label: 'To do', current: !done },
          { href: '/corrections?done=true', label: 'Done', current: done },
        ]}
      />
      <Card flush>
        <CorrectionTable {...list} empty={empty} mayComplete={hasDuty(actor, 'load_presentment')} />
      </Card>
    </>
  );
});
