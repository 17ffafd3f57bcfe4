import { Auth } from '@auth/core';
import NextAuth, { CredentialsSignin, type NextAuthConfig } from 'next-auth';
import { keyFor } from '@/lib/access/secrets';
import { isRefusal, Refusal } from '@/lib/core/errors';
import { LIMITS } from '@/lib/core/limits';
import { log } from '@/lib/core/log';
import { runtimeSettings } from '@/lib/core/settings';
import { endSession } from '@/lib/sign-in/end-session';
import { cookieSettings } from './cookies';
import { providers } from './providers';

declare module 'next-auth' {
  interface Session {
    sessionId?: string;
  }
  interface User {
    sessionId?: string;
  }
}

/** The cookie holds only the ID of a session. Who that is, and what they may do, stays in the database. */
function configure(): NextAuthConfig {
  // Auth.js has no option for its own address, and without this would believe the Host header.
  process.env.AUTH_URL = runtimeSettings().publicUrl;
  return {
    secret: keyFor('session cookie').toString('hex'),
    basePath: '/api/auth',
    trustHost: true,
    cookies: cookieSettings(),
    session: { strategy: 'jwt', maxAge: LIMITS.sessionMaximumHours * 3600 },
    pages: { signIn: '/sign-in', error: '/sign-in' },
    providers: providers(),
    callbacks: {
      signIn: ({ user }) => user.sessionId !== undefined || '/sign-in?error=NoAccess',
      jwt: ({ token, user, trigger }) => (trigger === undefined ? token : { sub: user.sessionId }),
      session: ({ session, token }) => ({ expires: session.expires, sessionId: token.sub }),
    },
    events: {
      async signOut(message) {
        if ('token' in message && message.token?.sub) await endSession(message.token.sub);
      },
    },
    logger: {
      // A cause can hold the provider's tokens, so only its message is logged.
      error({ message, cause, ...error }) {
        if ('type' in error && error.type === 'CredentialsSignin') return;
        const inner = cause instanceof Object && 'err' in cause ? cause.err : undefined;
        log.error(
          { failure: message, cause: inner instanceof Error ? inner.message : undefined },
          'Sign-in failed',
        );
      },
    },
  };
}

export const { auth, signIn, signOut } = NextAuth(configure);

/** Starts a session and sets its cookie, or refuses. */
export async function signInByPassword(email: unknown, password: unknown): Promise<void> {
  try {
    await signIn('credentials', { email, password, redirect: false, redirectTo: '/' });
  } catch (error) {
    if (!(error instanceof CredentialsSignin)) throw error;
    if ('refusal' in error && isRefusal(error.refusal)) throw error.refusal;
    throw new Refusal('unauthenticated', 'unauthenticated', 'That email address and password do not match.');
  }
}

/**
 * Takes the provider's answer. next-auth's own handler would rewrite 127.0.0.1 to localhost, and the provider
 * refuses a code that comes back with another address than it was sent to.
 */
export function finishSingleSignOn({ url, headers }: Request): Promise<Response> {
  const callback = `${runtimeSettings().publicUrl}/api/auth/callback/oidc${new URL(url).search}`;
  return Auth(new Request(callback, { headers }), configure());
}
