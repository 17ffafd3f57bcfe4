import type { Metadata } from 'next';
import { signedInPage } from '@/components/page/signed-in-page';
import { LoadForm } from '@/components/presentment/load-form';
import { Card } from '@/components/ui/card';
import { PageHeader } from '@/components/ui/page-header';
import { requireDuty } from '@/lib/access/authorize';
import { paidItemMappings } from '@/lib/mappings/paid-item-mappings';

export const metadata: Metadata = { title: 'Load a presentment file' };

export default signedInPage(async ({ actor }) => {
  requireDuty(actor, 'load_presentment');
  return (
    <>
      <PageHeader
        title="Load a presentment file"
        description="Each item is matched at once. What does not match goes to its client as an exception."
      />
      <Card className="max-w-3xl">
        <LoadForm mappings={await paidItemMappings()} />
      </Card>
    </>
  );
});
