import { Webhook } from 'standardwebhooks';
import { LIMITS } from '@/lib/core/limits';
import type { WebhookDelivery } from '@/lib/db/generated/client';
import { unsealEndpoint } from '../endpoint-secrets';
import { policyFor } from '../guard/policy-for';
import { vetDestination } from '../guard/vet-destination';
import type { Claim } from './delivery-queue';
import { describeFault, judgeAnswer, type Outcome, unanswered } from './judge-answer';
import { post } from './post';

const UNREADABLE =
  'Its URL and secret can no longer be read. Enter the URL again, and replace the secret at once.';

/** Signed with real time, even in a sandbox, because a receiver holds the timestamp against its own clock. */
function headersFor({ id, body }: WebhookDelivery, secrets: readonly string[]): Record<string, string> {
  const now = new Date();
  return {
    'content-type': 'application/json',
    'user-agent': 'PositivePay-Webhooks',
    'webhook-id': id,
    'webhook-timestamp': String(Math.floor(now.getTime() / 1000)),
    'webhook-signature': secrets.map((secret) => new Webhook(secret).sign(id, now, body)).join(' '),
  };
}

/** The destination is vetted anew each time: its name may have moved, or the bank may have withdrawn its host. */
export async function attemptDelivery({ endpoint, delivery }: Claim): Promise<Outcome> {
  const unsealed = unsealEndpoint(endpoint);
  if (!unsealed) return unanswered(UNREADABLE);
  const { url, secrets } = unsealed;
  const { addresses, refusal } = await vetDestination(url, await policyFor(endpoint.clientId));
  if (!addresses) return unanswered(refusal);

  const signal = AbortSignal.timeout(LIMITS.webhookTimeoutSeconds * 1000);
  return post({ url, addresses, headers: headersFor(delivery, secrets), body: delivery.body, signal }).then(
    (answer) => judgeAnswer(answer, new Date()),
    (error: unknown) => unanswered(describeFault(error)),
  );
}
