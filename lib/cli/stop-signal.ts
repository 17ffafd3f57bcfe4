import { setMaxListeners } from 'node:events';

/** Less than the 30 seconds after which most service managers kill a process. */
const STOP_TIMEOUT_SECONDS = 28;

/**
 * Turns the signals that would end the process into a request to stop in good order. A repeat changes
 * nothing, because one Ctrl-C arrives twice under npm: from the terminal, and passed on.
 */
export function stopSignal(): AbortSignal {
  const stop = new AbortController();
  setMaxListeners(0, stop.signal);
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => stop.abort());

  stop.signal.addEventListener('abort', () => {
    setTimeout(() => {
      console.error('Stopping took too long and was cut short; the next start will recover.');
      process.exit(1);
    }, STOP_TIMEOUT_SECONDS * 1000).unref();
  });
  return stop.signal;
}
