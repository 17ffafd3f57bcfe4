import { handleApiRequest } from '@/lib/api/handle-request';
import { signedInActor } from '@/lib/auth/session';

function handle(request: Request): Promise<Response> {
  return handleApiRequest(request, signedInActor);
}

export { handle as DELETE, handle as GET, handle as PATCH, handle as POST, handle as PUT };
