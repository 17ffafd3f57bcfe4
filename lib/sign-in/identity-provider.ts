import { readSettings } from '@/lib/core/settings';

export interface IdentityProvider {
  issuer: string;
  clientId: string;
  clientSecret: string;
  /** Completes "Sign in with …". */
  label: string;
}

/** Null when single sign-on is not set up. */
export function identityProvider(): IdentityProvider | null {
  const {
    OIDC_ISSUER: issuer,
    OIDC_CLIENT_ID: clientId,
    OIDC_CLIENT_SECRET: clientSecret,
    OIDC_LABEL: label = 'online banking',
  } = readSettings();
  return issuer && clientId && clientSecret ? { issuer, clientId, clientSecret, label } : null;
}
