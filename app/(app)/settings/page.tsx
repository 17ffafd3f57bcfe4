import type { Metadata } from 'next';
import { FileSettingsForm } from '@/components/operations/file-settings-form';
import { signedInPage } from '@/components/page/signed-in-page';
import { PageHeader } from '@/components/ui/page-header';
import { requireDuty } from '@/lib/access/authorize';
import { getFileSettings } from '@/lib/bank/file-settings';

export const metadata: Metadata = { title: 'File settings' };

export default signedInPage(async ({ actor }) => {
  requireDuty(actor, 'manage_bank');
  return (
    <div className="flex max-w-3xl flex-col gap-5">
      <PageHeader title="File settings" description="How the bank's own files are read and written." />
      <FileSettingsForm settings={await getFileSettings(actor)} />
    </div>
  );
});
