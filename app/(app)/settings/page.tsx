import type { Metadata } from 'next';
import { signedInPage } from '@/components/page/signed-in-page';
import { BankSettingsForm } from '@/components/settings/bank-settings-form';
import { ReadOnlyUnless } from '@/components/settings/read-only-unless';
import { hasDuty } from '@/lib/access/authorize';
import { getBankSettings } from '@/lib/bank/change-bank-settings';

export const metadata: Metadata = { title: 'Bank settings' };

export default signedInPage(async ({ actor }) => (
  <ReadOnlyUnless editable={hasDuty(actor, 'manage_bank')}>
    <BankSettingsForm settings={await getBankSettings(actor)} />
  </ReadOnlyUnless>
));
