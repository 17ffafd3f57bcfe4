import type { Metadata } from 'next';
import { signedInPage } from '@/components/page/signed-in-page';
import { placementFor } from '@/components/users/side-choices';
import { AllowedHosts } from '@/components/webhooks/allowed-hosts';
import { hasDuty } from '@/lib/access/authorize';
import { listAllowedHosts } from '@/lib/webhooks/guard/allowed-hosts';

export const metadata: Metadata = { title: 'Webhook hosts' };

export default signedInPage(async ({ actor }) => {
  const data = await listAllowedHosts(actor);
  const placement = hasDuty(actor, 'manage_bank') ? await placementFor(actor) : null;
  return <AllowedHosts hosts={data} sides={placement?.sides} />;
});
