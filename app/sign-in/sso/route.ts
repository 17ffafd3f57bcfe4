import { redirect } from 'next/navigation';
import { signIn } from '@/lib/auth/next-auth';
import { returnPathFrom } from '@/lib/auth/return-path';
import { identityProvider } from '@/lib/sign-in/identity-provider';

/** The launch address that online banking links to. It only ever leads to the provider in the settings. */
export async function GET(request: Request): Promise<Response> {
  const redirectTo = returnPathFrom(new URL(request.url).searchParams.get('next'));
  if (!identityProvider()) return new Response(null, { status: 404 });
  const next: unknown = await signIn('oidc', { redirectTo, redirect: false });
  // When the provider cannot be reached, Auth.js answers with one of its own pages, which are not served.
  redirect(
    typeof next === 'string' && !next.includes('/api/auth/signin') ? next : '/sign-in?error=Unreachable',
  );
}
