import { Refusal } from '@/lib/core/errors';
import { LIMITS } from '@/lib/core/limits';
import { processWide } from '@/lib/core/process-wide';
import { openSnapshot, type Snapshot } from './snapshot';

/** The bank's own people count as one client. */
const holders = processWide('report leases', () => new Set<{ clientId: string | null }>());

/** A snapshot whose length of life is in a reader's hands, and so is rationed. */
export interface Lease {
  snapshot: Snapshot;
  end(): Promise<void>;
  /** Passes a file on, and ends the lease when its reader finishes, leaves, stalls or never comes. */
  endAfter(bytes: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array>;
}

function requireVacancy(clientId: string | null): void {
  const own = [...holders].filter((holder) => holder.clientId === clientId);
  if (holders.size < LIMITS.reportFilesAtOnce && own.length < LIMITS.reportFilesAtOncePerClient) return;
  throw new Refusal(
    'too_fast',
    'reports_busy',
    'Too many reports are being downloaded just now. Try again in a minute.',
  );
}

export async function leaseSnapshot(clientId: string | null): Promise<Lease> {
  requireVacancy(clientId);
  const holder = { clientId };
  holders.add(holder);
  const snapshot = await openSnapshot().catch((error: unknown) => {
    holders.delete(holder);
    throw error;
  });

  const endIn = (seconds: number): NodeJS.Timeout => setTimeout(() => void end(), seconds * 1000).unref();
  const expiry = endIn(LIMITS.reportFileMinutes * 60);
  let stall: NodeJS.Timeout | undefined;

  async function end(): Promise<void> {
    clearTimeout(expiry);
    clearTimeout(stall);
    await snapshot.close();
    holders.delete(holder);
  }

  async function* passOn(bytes: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
    try {
      clearTimeout(stall);
      for await (const piece of bytes) {
        stall = endIn(LIMITS.reportStallSeconds);
        yield piece;
        clearTimeout(stall);
      }
    } finally {
      await end();
    }
  }

  function endAfter(bytes: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array> {
    stall = endIn(LIMITS.reportStallSeconds);
    return passOn(bytes);
  }
  return { snapshot, end, endAfter };
}
