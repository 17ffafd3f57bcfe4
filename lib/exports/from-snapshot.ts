import type { Actor } from '@/lib/access/actor';
import { leaseSnapshot } from '@/lib/reports/run/lease-snapshot';
import type { Snapshot } from '@/lib/reports/run/snapshot';
import type { ExportFile } from './export-format';

/** Checks a file and writes it from one moment, so that nothing can arrive between the two and break it off. */
export async function fromSnapshot(
  actor: Actor,
  prepare: (snapshot: Snapshot) => Promise<ExportFile & { bytes: AsyncIterable<Uint8Array> }>,
): Promise<ExportFile> {
  const lease = await leaseSnapshot(actor.clientId);
  try {
    const file = await prepare(lease.snapshot);
    return { ...file, bytes: lease.endAfter(file.bytes) };
  } catch (error) {
    await lease.end();
    throw error;
  }
}
