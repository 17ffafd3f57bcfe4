import type { Metadata } from 'next';
import { FileSettingsForm } from '@/components/operations/file-settings-form';
import { signedInPage } from '@/components/page/signed-in-page';
import { ReadOnlyUnless } from '@/components/settings/read-only-unless';
import { hasDuty } from '@/lib/access/authorize';
import { getFileSettings } from '@/lib/bank/file-settings';

export const metadata: Metadata = { title: 'File settings' };

export default signedInPage(async ({ actor }) => (
  <ReadOnlyUnless editable={hasDuty(actor, 'manage_bank')}>
    <FileSettingsForm settings={await getFileSettings(actor)} />
  </ReadOnlyUnless>
));
