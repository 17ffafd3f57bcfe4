import { CredentialsSignin } from 'next-auth';
import type { Provider } from 'next-auth/providers';
import Credentials from 'next-auth/providers/credentials';
import { z } from 'zod';
import { isRefusal } from '@/lib/core/errors';
import { emailSchema } from '@/lib/core/inputs';
import { LIMITS } from '@/lib/core/limits';
import { type IdentityProvider, identityProvider } from '@/lib/sign-in/identity-provider';
import { startSession } from '@/lib/sign-in/start-session';
import { startSingleSignOn } from '@/lib/sign-in/start-single-sign-on';

const credentialsSchema = z.object({
  email: emailSchema,
  password: z.string().max(LIMITS.passwordMaximumCharacters),
});

function passwords(): Provider {
  return Credentials({
    async authorize(given) {
      const { data } = credentialsSchema.safeParse(given);
      try {
        const sessionId = data && (await startSession(data.email, data.password));
        return sessionId ? { sessionId } : null;
      } catch (error) {
        // Auth.js takes any other kind of error for a fault.
        throw isRefusal(error) ? Object.assign(new CredentialsSignin(), { refusal: error }) : error;
      }
    },
  });
}

/** Auth.js has validated the token by the time that it hands it over. */
function claimsIn(idToken = ''): object {
  const [, payload = ''] = idToken.split('.');
  return JSON.parse(Buffer.from(payload, 'base64url').toString()) as object;
}

function singleSignOn({ label, ...client }: IdentityProvider): Provider {
  return {
    id: 'oidc',
    name: label,
    type: 'oidc',
    ...client,
    checks: ['pkce', 'state', 'nonce'],
    authorization: { params: { scope: 'openid email' } },
    // A provider may give the email only at its UserInfo endpoint, and `amr` only in the ID token.
    idToken: false,
    async profile(userInfo: Record<string, unknown>, tokens) {
      // An address and the word that it is verified must come from the same place.
      const { email, email_verified } = userInfo;
      const claims = { ...claimsIn(tokens.id_token), ...(email !== undefined && { email, email_verified }) };
      return { sessionId: (await startSingleSignOn(claims)) ?? undefined };
    },
  };
}

export function providers(): Provider[] {
  const provider = identityProvider();
  return provider ? [passwords(), singleSignOn(provider)] : [passwords()];
}
