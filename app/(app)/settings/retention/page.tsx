import type { Metadata } from 'next';
import { signedInPage } from '@/components/page/signed-in-page';
import { RetentionForm } from '@/components/retention/retention-form';
import { ReadOnlyUnless } from '@/components/settings/read-only-unless';
import { hasDuty } from '@/lib/access/authorize';
import { getRetention } from '@/lib/retention/retention-settings';

export const metadata: Metadata = { title: 'Retention' };

export default signedInPage(async ({ actor }) => (
  <ReadOnlyUnless editable={hasDuty(actor, 'manage_bank')}>
    <RetentionForm settings={await getRetention(actor)} />
  </ReadOnlyUnless>
));
