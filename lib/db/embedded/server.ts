import { createReadStream } from 'node:fs';
import { rm, stat } from 'node:fs/promises';
import { totalmem } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { nullOn } from '@/lib/core/error-code';
import { StartupError } from '@/lib/core/startup-error';
import type { Cluster } from './cluster';
import { freePort } from './free-port';
import { LOOPBACK, pidFileOf, probe } from './probe';
import { runProgram } from './run-program';

/** Long enough to replay the whole write-ahead log after a crash. */
const START_TIMEOUT_SECONDS = 300;
const RETRY_MILLISECONDS = 250;
const LOG_FILE = 'server.log';

/** The sessions of a killed server take a moment to notice, and a free port can be taken meanwhile. */
const PASSING_FAULT = /shared memory block|could not create any TCP\/IP sockets|lock file .* already exists/;

function sharedBuffersMegabytes(): number {
  const bytes = Math.min(totalmem(), process.constrainedMemory() || Infinity);
  return Math.max(128, Math.min(2048, Math.floor(bytes / 8 / 2 ** 20)));
}

function serverSettings(cluster: Cluster, port: number): Record<string, string | number> {
  return {
    cluster_name: cluster.name,
    listen_addresses: LOOPBACK,
    port,
    unix_socket_directories: '',
    fsync: cluster.durable ? 'on' : 'off',
    max_connections: 200,
    shared_buffers: `${sharedBuffersMegabytes()}MB`,
    temp_buffers: '64MB',
    work_mem: '64MB',
    maintenance_work_mem: '256MB',
    // A file of a million rows loads without forcing a checkpoint.
    max_wal_size: '4GB',
    random_page_cost: 1.1,
    jit: 'off',
    log_checkpoints: 'off',
    // Statements and error details carry clients' data, which does not belong in a log.
    log_error_verbosity: 'terse',
    log_min_error_statement: 'panic',
  };
}

function control(cluster: Cluster, parameters: (folder: string) => string[]): Promise<string | null> {
  return runProgram({
    program: join(cluster.programsFolder, 'pg_ctl'),
    account: cluster.account,
    folder: cluster.folder,
    parameters: (folder) => [
      ...parameters(folder),
      `--pgdata=${join(folder, 'cluster')}`,
      `--timeout=${START_TIMEOUT_SECONDS}`,
    ],
  });
}

/** Answers with the reason that the server gave for not starting, or null if it started. */
async function launch(cluster: Cluster, port: number): Promise<string | null> {
  const logFile = join(cluster.folder, LOG_FILE);
  const earlierBytes = (await stat(logFile).catch(nullOn('ENOENT')))?.size ?? 0;
  const settings = Object.entries(serverSettings(cluster, port)).map(
    ([name, value]) => `-c ${name}=${value}`,
  );

  // Postgres would take any live process with that number for a running server.
  await rm(pidFileOf(cluster), { force: true });
  const complaint = await control(cluster, (folder) => [
    'start',
    `--log=${join(folder, LOG_FILE)}`,
    `--options=${settings.join(' ')}`,
  ]);
  if (complaint === null) return null;
  const logged = await text(createReadStream(logFile, { start: earlierBytes })).catch(nullOn('ENOENT'));
  return /(?:FATAL|PANIC): +(.*)/.exec(logged ?? '')?.[1] ?? complaint;
}

/** Finds the cluster's server or starts it, and answers with its port. The caller holds the folder's lock. */
export async function ensureServer(cluster: Cluster, formerPort?: number): Promise<number> {
  const deadline = performance.now() + START_TIMEOUT_SECONDS * 1000;
  for (;;) {
    const state = await probe(cluster);
    if (state.kind === 'ready') return state.port;

    let reason = state.kind === 'busy' ? state.reason : null;
    if (reason === null) {
      const port = formerPort ?? (await freePort());
      reason = await launch(cluster, port);
      if (reason === null) return port;
    }
    if ((state.kind === 'absent' && !PASSING_FAULT.test(reason)) || performance.now() > deadline) {
      const logFile = join(cluster.folder, LOG_FILE);
      throw new StartupError(`The embedded Postgres did not start (${reason}): see ${logFile}.`);
    }
    await sleep(RETRY_MILLISECONDS);
  }
}

/** Signals the server only once it has proved to be ours. The caller holds the folder's lock. */
export async function stopServer(cluster: Cluster): Promise<void> {
  if ((await probe(cluster)).kind !== 'ready') return;
  const complaint = await control(cluster, () => ['stop', '--mode=fast']);
  if (complaint !== null) throw new StartupError(`The embedded Postgres did not stop (${complaint}).`);
}
