import type { ReactNode } from 'react';
import type { Actor } from '@/lib/access/actor';
import { describeHistory, type HistoryKind } from '@/lib/retention/client-history';
import { readRetention } from '@/lib/retention/retention-settings';

/** Tells a client how far back a list goes. The bank's own lists have no such bound. */
export async function HistoryNote({ actor, kind }: { actor: Actor; kind: HistoryKind }): Promise<ReactNode> {
  if (actor.clientId === null) return null;
  return <p className="text-sm text-muted">{describeHistory(kind, await readRetention())}</p>;
}
