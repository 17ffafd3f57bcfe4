import { availableParallelism } from 'node:os';
import { LIMITS } from '@/lib/core/limits';
import type { IssuedPayee } from '../payee-names';
import { startEngine } from './engine';
import { createEnginePool } from './engine-pool';
import type { PayeeReading } from './read-front';

export type { PayeeReading };

const engines = createEnginePool({
  start: startEngine,
  size: Math.min(availableParallelism(), LIMITS.payeeEngines),
  idleSeconds: LIMITS.payeeEngineIdleSeconds,
  workSeconds: LIMITS.payeeReadSeconds,
});

/**
 * Reads the payee from the front of a check, for `compareReadPayee` to judge. A damaged image, or a read that
 * runs out of time, gives no text. It throws only when the OCR engine fails.
 */
export async function readPayee(front: Uint8Array, issued: IssuedPayee | null): Promise<PayeeReading> {
  const { readFront } = await import('./read-front');
  return (await engines.use((engine) => readFront(engine, front, issued))) ?? { text: null, region: null };
}

/** Lets the reads in hand finish, and frees the engines, which would keep the process alive until they idle. */
export function stopReading(): Promise<void> {
  return engines.stop();
}
