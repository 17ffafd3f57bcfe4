import type { Metadata } from 'next';
import { redirect } from 'next/navigation';
import { BankHome } from '@/components/home/bank-home';
import { ClientHome } from '@/components/home/client-home';
import { signedInPage } from '@/components/page/signed-in-page';
import { Notice } from '@/components/ui/notice';
import { PageHeader } from '@/components/ui/page-header';
import { hasDuty, maySomewhere } from '@/lib/access/authorize';

export const metadata: Metadata = { title: 'Home' };

export default signedInPage(({ actor, search }) => {
  if (hasDuty(actor, 'view_bank')) return <BankHome actor={actor} cursor={search.cursor} />;
  if (hasDuty(actor, 'verify_checks')) redirect('/teller');
  if (maySomewhere(actor, 'view') || maySomewhere(actor, 'upload')) return <ClientHome actor={actor} />;
  return (
    <>
      <PageHeader title="Home" />
      <Notice title="Your sign-in has no accounts yet">Ask your admin for access.</Notice>
    </>
  );
});
