import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import { LIMITS } from '@/lib/core/limits';
import { log, logConsoleFaults } from '@/lib/core/log';
import { PACKAGE_ROOT } from '@/lib/core/package-root';
import type { Settings } from '@/lib/core/settings';
import { finishesWithin } from '@/lib/core/waiting';
import { publicUrlOf } from '../address';
import { explainListenFailure } from '../listen-failure';
import { admitRequests } from './admit-request';
import { answerKeyedCalls } from './answer-keyed-calls';

/** Time for the largest upload at a little over one megabit a second. */
const REQUEST_TIMEOUT_SECONDS = 2 * 60 * 60;
/** A request with `wait=true` is silent for as long as it waits. */
const SILENCE_TIMEOUT_SECONDS = LIMITS.waitForFileSeconds + 60;
/** Longer than a load balancer's usual minute, so that it never reuses a connection that we are closing. */
const KEEP_ALIVE_SECONDS = 75;
const REQUEST_GRACE_SECONDS = 10;
const IDLE_SWEEP_MILLISECONDS = 50;

export interface WebServer {
  /** Until this is done, every request is answered 503. */
  loadApplication(): Promise<void>;
  close(): Promise<void>;
}

const stillStarting: RequestListener = (_request, response) => {
  response.writeHead(503, { 'Content-Type': 'text/plain', 'Retry-After': '2', Connection: 'close' });
  response.end('Positive Pay is starting.\n');
};

async function nextListener(settings: Settings): Promise<RequestListener> {
  Object.assign(process.env, {
    // React chooses its build by this variable, at the moment it is loaded.
    NODE_ENV: 'production',
    NEXT_TELEMETRY_DISABLED: '1',
    // Where Next calls itself. Behind a TLS proxy it would otherwise try https on our plain port.
    __NEXT_PRIVATE_ORIGIN: publicUrlOf({ ...settings, PUBLIC_URL: undefined }),
  });
  logConsoleFaults();
  const { default: next } = await import('next');
  const application = next({ dev: false, dir: PACKAGE_ROOT, hostname: settings.HOST, port: settings.PORT });
  await application.prepare();
  const handle = application.getRequestHandler();
  const toNext: RequestListener = (request, response) => {
    handle(request, response).catch((error: unknown) => {
      log.error({ error }, 'A request failed outside the application');
      response.destroy();
    });
  };
  return admitRequests(settings, answerKeyedCalls(toNext));
}

/** Takes the port at once, so that a busy one is reported before anything slow is started. */
export async function listen(settings: Settings): Promise<WebServer> {
  let listener = stillStarting;
  const server = createServer(
    { requestTimeout: REQUEST_TIMEOUT_SECONDS * 1000, keepAliveTimeout: KEEP_ALIVE_SECONDS * 1000 },
    (request, response) => listener(request, response),
  ).setTimeout(SILENCE_TIMEOUT_SECONDS * 1000);

  await once(server.listen(settings.PORT, settings.HOST), 'listening').catch((error: unknown) => {
    throw explainListenFailure(
      error,
      { name: 'HOST', value: settings.HOST },
      { name: 'PORT', value: settings.PORT },
    );
  });

  return {
    async loadApplication() {
      listener = await nextListener(settings);
    },
    async close() {
      if (!server.listening) return;
      // Node closes only the connections that are idle now, and would keep the others alive afterwards.
      const sweep = setInterval(() => server.closeIdleConnections(), IDLE_SWEEP_MILLISECONDS);
      await finishesWithin(REQUEST_GRACE_SECONDS, once(server.close(), 'close'));
      clearInterval(sweep);
      server.closeAllConnections();
    },
  };
}
