import { headers } from 'next/headers';
import { notFound } from 'next/navigation';
import { createElement, type ReactNode } from 'react';
import { LeftHistory } from '@/components/retention/left-history';
import type { Actor } from '@/lib/access/actor';
import { recordRefusal } from '@/lib/audit-log/record-refusal';
import { REQUESTED_PATH_HEADER } from '@/lib/auth/return-path';
import { requireActor } from '@/lib/auth/session';
import { isRefusal, type Refusal } from '@/lib/core/errors';

/** A page's query string: the first value of each parameter that has one. */
export type Search = Partial<Record<string, string>>;

interface PageContext {
  actor: Actor;
  search: Search;
  /** What stood for `[id]` in the path. */
  id: string;
}

interface NextPageProps {
  params: Promise<{ id?: string }>;
  searchParams: Promise<Record<string, string | string[] | undefined>>;
}

/** A browser may fetch a page ahead of a click, and nobody has then asked for it. */
async function recordUnlessPrefetched(actor: Actor, refusal: Refusal): Promise<void> {
  const request = await headers();
  if (request.get('sec-purpose')?.includes('prefetch')) return;
  await recordRefusal(actor, refusal, { method: 'GET', path: request.get(REQUESTED_PATH_HEADER) ?? '' });
}

/** A page for a signed-in person. Whatever a use case refuses to show them is a page that is not found. */
export function signedInPage(
  render: (context: PageContext) => ReactNode | Promise<ReactNode>,
): (props: NextPageProps) => Promise<ReactNode> {
  return async function Page({ params, searchParams }) {
    const actor = await requireActor();
    const given = Object.entries(await searchParams).map(
      ([name, value]) => [name, [value].flat()[0]] as const,
    );
    const search = Object.fromEntries(given.filter(([, value]) => value));
    try {
      return await render({ actor, search, id: (await params).id ?? '' });
    } catch (error) {
      if (!isRefusal(error)) throw error;
      if (error.code === 'left_history') return createElement(LeftHistory, { reason: error.message });
      await recordUnlessPrefetched(actor, error);
      notFound();
    }
  };
}
