import type { Metadata } from 'next';
import { PasswordCard } from '@/components/auth/password-card';
import { SecondFactorCard } from '@/components/auth/second-factor-card';
import { SessionsCard } from '@/components/auth/sessions-card';
import { signedInPage } from '@/components/page/signed-in-page';
import { PageHeader } from '@/components/ui/page-header';
import { getProfile } from '@/lib/sign-in/get-profile';
import { listOwnSessions } from '@/lib/sign-in/list-sessions';

export const metadata: Metadata = { title: 'Your sign-in' };

const SESSION_ROWS = 10;

export default signedInPage(async ({ actor, search }) => {
  const [profile, sessions] = await Promise.all([
    getProfile(actor),
    listOwnSessions(actor, { cursor: search.cursor, limit: SESSION_ROWS }),
  ]);
  return (
    <>
      <PageHeader title="Your sign-in" description={`${profile.name}, ${profile.email}`} />
      <div className="grid grid-cols-1 gap-5 lg:grid-cols-2">
        <PasswordCard profile={profile} />
        <SecondFactorCard profile={profile} />
      </div>
      <SessionsCard {...sessions} />
    </>
  );
});
