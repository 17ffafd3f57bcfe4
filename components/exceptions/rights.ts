import type { Actor } from '@/lib/access/actor';
import { may } from '@/lib/access/authorize';
import type { ExceptionView } from '@/lib/exceptions/exception-view';
import { PERMISSION_TO_DECIDE } from '@/lib/exceptions/vocabulary';

/** What the page offers on one exception. The use cases check again. */
export interface Rights {
  decide: boolean;
  add: boolean;
  keepRules: boolean;
}

export function rightsOn(actor: Actor, { kind, accountId }: ExceptionView): Rights {
  return {
    decide: may(actor, PERMISSION_TO_DECIDE[kind], accountId),
    add: may(actor, 'add', accountId),
    keepRules: may(actor, 'keep_ach_rules', accountId),
  };
}
