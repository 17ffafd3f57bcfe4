import { finishSingleSignOn } from '@/lib/auth/next-auth';
import { identityProvider } from '@/lib/sign-in/identity-provider';

/** The one route of Auth.js that is served. The rest are reached only through server actions. */
export async function GET(request: Request): Promise<Response> {
  return identityProvider() ? finishSingleSignOn(request) : new Response(null, { status: 404 });
}
