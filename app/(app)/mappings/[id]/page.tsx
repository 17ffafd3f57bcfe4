import type { Metadata } from 'next';
import { notFound } from 'next/navigation';
import { HistoryLink } from '@/components/audit/history-link';
import { Wizard } from '@/components/mappings/wizard/wizard';
import { signedInPage } from '@/components/page/signed-in-page';
import { PageHeader } from '@/components/ui/page-header';
import { getMapping } from '@/lib/mappings/get-mapping';

export const metadata: Metadata = { title: 'Edit a mapping' };

export default signedInPage(async ({ actor, id }) => {
  const mapping = await getMapping(actor, id);
  if (!mapping.editable) notFound();
  return (
    <>
      <PageHeader
        title={mapping.name}
        description="A change applies to later files. Earlier ones keep the mapping as it was."
        back={{ href: '/mappings', label: 'File mappings' }}
        actions={<HistoryLink actor={actor} subjectType="mapping" subjectId={mapping.id} />}
      />
      <Wizard saved={mapping} start={mapping} draft={null} isBanks={mapping.clientId === null} />
    </>
  );
});
