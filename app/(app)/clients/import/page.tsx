import { Download } from 'lucide-react';
import type { Metadata } from 'next';
import { apiUrl } from '@/components/api/call-api';
import { ImportForm } from '@/components/clients/import-form';
import { stepHref } from '@/components/clients/onboarding/stages';
import { signedInPage } from '@/components/page/signed-in-page';
import { ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { DescriptionList } from '@/components/ui/description-list';
import { PageHeader } from '@/components/ui/page-header';
import { requireDuty } from '@/lib/access/authorize';
import { getClient } from '@/lib/clients/get-client';
import { COLUMNS } from '@/lib/clients/import/columns';

export const metadata: Metadata = { title: 'Import accounts' };

export default signedInPage(async ({ actor, search }) => {
  requireDuty(actor, 'manage_clients');
  const client = search.clientId ? await getClient(actor, search.clientId) : undefined;
  const back = client
    ? {
        href: search.from === 'onboarding' ? stepHref(client.id, 'accounts') : `/clients/${client.id}`,
        label: client.name,
      }
    : { href: '/clients', label: 'Clients' };
  const columns = Object.values(COLUMNS).filter((column) => !client || column !== COLUMNS.client);

  return (
    <>
      <PageHeader
        title="Import accounts"
        description={`${client ? 'One account on each row.' : 'One account on each row, with the name of its client.'} You will see what the file would do first. It is imported whole or not at all.`}
        back={back}
        actions={
          <ButtonLink href={apiUrl('/accounts/template.csv')} download icon={<Download />}>
            Download the template
          </ButtonLink>
        }
      />
      <ImportForm clientId={client?.id} doneHref={back.href} />
      <Card
        title="Columns"
        description="In any order. In a spreadsheet, format the account column as text before you type, or long numbers and leading zeros are lost."
      >
        <DescriptionList items={columns.map(({ header, holds }) => ({ label: header, value: holds }))} />
      </Card>
    </>
  );
});
