import { lockName } from '@/lib/db/locks';

/** Extracts in one layout are made in turn, so that each sees the marks of the last. Read the layout after this. */
export function holdLayout({ id, clientId }: { id: string; clientId: string }): Promise<void> {
  return lockName(`extract layout ${id} of ${clientId}`);
}
