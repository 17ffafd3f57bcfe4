import { problemResponse } from '@/lib/api/responses';
import { findLogo } from '@/lib/bank/get-branding';

export const dynamic = 'force-dynamic';

export async function GET(request: Request): Promise<Response> {
  const logo = await findLogo();
  if (!logo) return problemResponse(404, 'not_found', 'The bank has no logo.');
  const isVersioned = new URL(request.url).searchParams.get('version') === logo.sha256;
  return new Response(logo.png, {
    headers: {
      'content-type': 'image/png',
      'cache-control': isVersioned ? 'public, max-age=31536000, immutable' : 'no-cache',
    },
  });
}
