import type { Actor } from '@/lib/access/actor';
import { may } from '@/lib/access/authorize';
import type { ExceptionView } from '@/lib/exceptions/exception-view';
import { PERMISSION_TO_DECIDE } from '@/lib/exceptions/vocabulary';

export function mayDecide(actor: Actor, { kind, accountId }: ExceptionView): boolean {
  return may(actor, PERMISSION_TO_DECIDE[kind], accountId);
}
