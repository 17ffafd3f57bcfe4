import type { Metadata } from 'next';
import { SignInSettingsForm } from '@/components/auth/sign-in-settings-form';
import { signedInPage } from '@/components/page/signed-in-page';
import { ReadOnlyUnless } from '@/components/settings/read-only-unless';
import { hasDuty } from '@/lib/access/authorize';
import { runtimeSettings } from '@/lib/core/settings';
import { identityProvider } from '@/lib/sign-in/identity-provider';
import { getSignInSettings } from '@/lib/sign-in/sign-in-settings';

export const metadata: Metadata = { title: 'Sign-in settings' };

export default signedInPage(async ({ actor }) => (
  <ReadOnlyUnless editable={hasDuty(actor, 'manage_bank')}>
    <SignInSettingsForm
      settings={await getSignInSettings(actor)}
      issuer={identityProvider()?.issuer}
      publicUrl={runtimeSettings().publicUrl}
    />
  </ReadOnlyUnless>
));
