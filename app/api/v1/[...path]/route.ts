import { handleApiRequest } from '@/lib/api/handle-request';
import { keyedCalls } from '@/lib/api/keyed-calls';
import { signedInActor } from '@/lib/auth/session';

function handle(request: Request): Promise<Response> {
  return handleApiRequest(request, signedInActor);
}

keyedCalls.handler = handle;

export { handle as DELETE, handle as GET, handle as PATCH, handle as POST, handle as PUT };
