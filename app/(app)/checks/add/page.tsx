import type { Metadata } from 'next';
import { AddChecks } from '@/components/checks/add-checks';
import { signedInPage } from '@/components/page/signed-in-page';
import { PageHeader } from '@/components/ui/page-header';
import { maySomewhere } from '@/lib/access/authorize';
import { bankToday } from '@/lib/bank/bank-today';
import { accountChoices } from '@/lib/clients/account-choices';

export const metadata: Metadata = { title: 'Add checks' };

export default signedInPage(async ({ actor }) => (
  <>
    <PageHeader
      title="Add checks"
      description="For checks that are in no file. Each is saved when you press Enter."
    />
    <AddChecks
      accounts={await accountChoices(actor, 'add')}
      types={maySomewhere(actor, 'void') ? ['issue', 'void', 'stop'] : ['issue']}
      today={await bankToday()}
      mayView={maySomewhere(actor, 'view')}
    />
  </>
));
