import type { Actor } from '@/lib/access/actor';
import { accountScope } from '@/lib/access/authorize';
import { notFound } from '@/lib/core/errors';
import { asUuid } from '@/lib/core/inputs';
import { db } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import { requireInHistory } from '@/lib/retention/require-in-history';
import { EXCEPTION_VIEW, type ExceptionView, toExceptionView } from './exception-view';

export async function getException(actor: Actor, id: string): Promise<ExceptionView> {
  const where = { id: asUuid(id), accountId: accountScope(actor, 'view') };
  const exception = await db().exception.findFirst({ where, include: EXCEPTION_VIEW });
  if (!exception) throw notFound('exception');
  return toExceptionView(exception, await currentTime());
}

/** To show. A change uses `getException`, so that an old exception is refused for its real reason. */
export async function viewException(actor: Actor, id: string): Promise<ExceptionView> {
  const exception = await getException(actor, id);
  await requireInHistory(actor, 'exceptions', exception.id);
  return exception;
}
