import { once } from 'node:events';
import { createServer } from 'node:http';
import Provider from 'oidc-provider';
import { freePort } from '@/lib/db/embedded/free-port';

const CLIENT = { client_id: 'positive-pay', client_secret: 'a secret for this test alone' };

/** A real OpenID provider on loopback, which signs in whoever `visitor` names without asking. */
export async function openIdentityProvider(redirectUri: string) {
  const port = await freePort();
  const issuer = `http://127.0.0.1:${port}`;
  const visitor = { email: '', amr: ['pwd'] };
  const provider = new Provider(issuer, {
    clients: [{ ...CLIENT, redirect_uris: [redirectUri] }],
    claims: { openid: ['sub', 'amr'], email: ['email', 'email_verified'] },
    features: { devInteractions: { enabled: false } },
    pkce: { required: () => true },
    findAccount: (_context, sub) => ({
      accountId: sub,
      claims: () => ({ sub, email: visitor.email, email_verified: true }),
    }),
  });
  const answer = provider.callback();

  const server = createServer(async (request, response) => {
    if (!request.url.startsWith('/interaction/')) return answer(request, response);
    const accountId = `subject-of-${visitor.email}`;
    const grant = new provider.Grant({ accountId, clientId: CLIENT.client_id });
    grant.addOIDCScope('openid email');
    const result = { login: { accountId, amr: visitor.amr }, consent: { grantId: await grant.save() } };
    await provider.interactionFinished(request, response, result);
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');

  return {
    visitor,
    settings: {
      OIDC_ISSUER: issuer,
      OIDC_CLIENT_ID: CLIENT.client_id,
      OIDC_CLIENT_SECRET: CLIENT.client_secret,
    },
    stop() {
      server.close();
      server.closeAllConnections();
    },
  };
}
