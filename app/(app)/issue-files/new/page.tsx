import type { Metadata } from 'next';
import { SubmitForm } from '@/components/issue-files/submit-form';
import { signedInPage } from '@/components/page/signed-in-page';
import { Card } from '@/components/ui/card';
import { PageHeader } from '@/components/ui/page-header';
import { accountChoices } from '@/lib/clients/list-accounts';
import { BUILT_IN_LAYOUTS } from '@/lib/formats/issue-file/layouts';
import { uploadNeeds } from '@/lib/formats/issue-file/mapping';

export const metadata: Metadata = { title: 'Submit an issued check file' };

export default signedInPage(async ({ actor }) => (
  <>
    <PageHeader
      title="Submit an issued check file"
      description="Tell the bank which checks were written, before they are presented."
    />
    <Card className="max-w-3xl">
      <SubmitForm
        accounts={await accountChoices(actor, 'upload')}
        layouts={BUILT_IN_LAYOUTS.map(({ mapping, ...layout }) => ({
          ...layout,
          needs: uploadNeeds(mapping),
        }))}
        forBank={actor.clientId === null}
      />
    </Card>
  </>
));
