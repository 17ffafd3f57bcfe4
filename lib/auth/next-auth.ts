import NextAuth from 'next-auth';
import Credentials from 'next-auth/providers/credentials';
import { z } from 'zod';
import { keyFor } from '@/lib/access/secrets';
import { emailSchema } from '@/lib/core/inputs';
import { LIMITS } from '@/lib/core/limits';
import { log } from '@/lib/core/log';
import { runtimeSettings } from '@/lib/core/settings';
import { endSession } from '@/lib/sign-in/end-session';
import { startSession } from '@/lib/sign-in/start-session';

declare module 'next-auth' {
  interface Session {
    sessionId?: string;
  }
}

const credentialsSchema = z.object({
  email: emailSchema,
  password: z.string().max(LIMITS.passwordMaximumCharacters),
});

/** The cookie holds only the ID of a session. Who that is, and what they may do, stays in the database. */
export const { auth, signIn, signOut } = NextAuth(() => {
  const secure = runtimeSettings().publicUrl.startsWith('https:');
  // Cookies ignore the port, so two installations on one host would sign each other's users out.
  const installation = keyFor('cookie name').toString('hex').slice(0, 8);
  return {
    secret: keyFor('session cookie').toString('hex'),
    trustHost: true,
    useSecureCookies: secure,
    cookies: { sessionToken: { name: `${secure ? '__Host-' : ''}positive-pay-${installation}` } },
    session: { strategy: 'jwt', maxAge: LIMITS.sessionMaximumHours * 3600 },
    pages: { signIn: '/sign-in' },
    providers: [
      Credentials({
        async authorize(given) {
          const { data } = credentialsSchema.safeParse(given);
          const id = data && (await startSession(data.email, data.password));
          return id ? { id } : null;
        },
      }),
    ],
    callbacks: { session: ({ session, token }) => ({ expires: session.expires, sessionId: token.sub }) },
    events: {
      async signOut(message) {
        if ('token' in message && message.token?.sub) await endSession(message.token.sub);
      },
    },
    logger: {
      error(error) {
        const mistyped = 'type' in error && error.type === 'CredentialsSignin';
        if (!mistyped) log.error({ err: error }, 'Sign-in failed');
      },
    },
  };
});
