import { fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { log } from '@/lib/core/log';
import { PACKAGE_ROOT } from '@/lib/core/package-root';
import { pause } from '@/lib/core/waiting';

/** The pause doubles while workers keep dying young, and starts over after one that lasted. */
const RESTART_PAUSE_SECONDS = { shortest: 1, longest: 16 };
/** Longer than the worker takes by itself, so this ends only one whose event loop is stuck. */
const KILL_AFTER_SECONDS = 15;

async function runOnce(stop: AbortSignal): Promise<void> {
  const worker = fork(join(PACKAGE_ROOT, 'bin', 'positive-pay.js'), ['worker']);
  function end(): void {
    worker.kill('SIGTERM');
    setTimeout(() => worker.kill('SIGKILL'), KILL_AFTER_SECONDS * 1000).unref();
  }
  stop.addEventListener('abort', end);
  try {
    await once(worker, 'exit');
    if (stop.aborted || worker.exitCode === 0) return;
    log.error(
      { exitCode: worker.exitCode, signal: worker.signalCode },
      'The worker died, and will be restarted',
    );
  } catch (error) {
    log.error({ error }, 'The worker could not be started, and will be tried again');
  } finally {
    stop.removeEventListener('abort', end);
  }
}

/** Keeps a worker running in a child process, where a big file cannot hold up a page. */
export async function superviseWorker(stop: AbortSignal): Promise<void> {
  const { shortest, longest } = RESTART_PAUSE_SECONDS;
  let pauseSeconds = shortest;
  while (!stop.aborted) {
    const startedAt = performance.now();
    await runOnce(stop);
    if (performance.now() - startedAt > longest * 1000) pauseSeconds = shortest;
    await pause(pauseSeconds, stop);
    pauseSeconds = Math.min(pauseSeconds * 2, longest);
  }
}

/** In a supervised worker: the channel to the parent closes however the parent dies. */
export function exitWithSupervisor(): void {
  if (!process.send) return;
  if (!process.connected) process.exit(1);
  process.once('disconnect', () => process.exit(1));
}
