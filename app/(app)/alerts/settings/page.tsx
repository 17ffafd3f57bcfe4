import type { Metadata } from 'next';
import { AlertSettingsForm } from '@/components/alerts/alert-settings-form';
import { signedInPage } from '@/components/page/signed-in-page';
import { PageHeader } from '@/components/ui/page-header';
import { getAlertSettings } from '@/lib/notifications/get-alert-settings';

export const metadata: Metadata = { title: 'Choose alerts' };

export default signedInPage(async ({ actor }) => {
  const settings = await getAlertSettings(actor, actor.id);
  const reach = actor.clientId ? 'the accounts and files that you may see' : 'what you submit for a client';
  return (
    <>
      <PageHeader
        title="Choose alerts"
        description={`You hear only of ${reach}. Email goes to ${settings.address}.`}
        back={{ href: '/alerts', label: 'Alerts' }}
      />
      <AlertSettingsForm settings={settings} />
    </>
  );
});
