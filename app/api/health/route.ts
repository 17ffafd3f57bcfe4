import { jsonResponse, problemResponse } from '@/lib/api/responses';
import { currentTime } from '@/lib/db/clock';

export const dynamic = 'force-dynamic';

export async function GET(): Promise<Response> {
  return currentTime().then(
    () => jsonResponse({ status: 'ok' }),
    () => problemResponse(503, 'database_unavailable', 'The database cannot be reached.'),
  );
}
