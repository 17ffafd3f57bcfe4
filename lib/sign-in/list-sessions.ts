import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { standingOf } from '@/lib/access/identify-session';
import { getSignInPolicy } from '@/lib/access/sign-in-policy';
import { mapPage, type Page, type PageRequest } from '@/lib/core/page';
import { db } from '@/lib/db/client';
import { SecondFactor, SignInMethod } from '@/lib/db/generated/enums';
import { keysetPage } from '@/lib/db/keyset';
import { describeBrowser } from './describe-browser';
import { ownSessionId } from './own-session';

export const sessionViewSchema = z
  .object({
    id: z.string(),
    startedAt: z.iso.datetime(),
    lastSeenAt: z.iso.datetime(),
    address: z.string().nullable(),
    browser: z.string(),
    method: z.enum(SignInMethod),
    secondFactor: z.enum(SecondFactor).nullable(),
    state: z
      .enum(['current', 'active', 'ended', 'unfinished'])
      .describe('`unfinished` passed the first step, and not the second.'),
  })
  .meta({ id: 'SignIn' });
export type SessionView = z.infer<typeof sessionViewSchema>;

const LATEST_FIRST = {
  keys: [
    { field: 'startedAt', type: 'date' },
    { field: 'id', type: 'uuid' },
  ],
  order: 'desc',
} as const;

export async function listOwnSessions(actor: Actor, request: PageRequest): Promise<Page<SessionView>> {
  const currentId = ownSessionId(actor);
  const policy = await getSignInPolicy();
  const page = await keysetPage(LATEST_FIRST, request, (slice) =>
    db().session.findMany({
      ...slice,
      where: { AND: [{ userId: actor.id }, slice.where] },
      include: { user: true },
    }),
  );
  return mapPage(page, (session) => {
    const { id, address, method, secondFactor } = session;
    const stateIfAdmitted = standingOf(policy, session) === 'over' ? 'ended' : 'active';
    const stateIfOther = session.admittedAt === null ? 'unfinished' : stateIfAdmitted;
    return {
      id,
      startedAt: session.startedAt.toISOString(),
      lastSeenAt: session.lastSeenAt.toISOString(),
      address,
      browser: describeBrowser(session.userAgent),
      method,
      secondFactor,
      state: id === currentId ? 'current' : stateIfOther,
    };
  });
}
