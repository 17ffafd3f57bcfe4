import { setTimeout as sleep } from 'node:timers/promises';
import { nullOn } from '@/lib/core/error-code';
import { log } from '@/lib/core/log';
import { StartupError } from '@/lib/core/startup-error';
import { openSession, type Session } from '../session';
import { type Cluster, type ClusterOptions, prepareCluster } from './cluster';
import { withFolderLock } from './folder-lock';
import { MAINTENANCE_DATABASE, urlOf } from './probe';
import { ensureServer, stopServer } from './server';

const DATABASE = 'positive_pay';
const RESTART_PAUSE_MILLISECONDS = 1000;
const LOCK_NOT_AVAILABLE = '55P03';

/** Advisory locks, which Postgres takes back by itself from a process that was killed. */
const LOCKS = { inUse: 1, soleServer: 2 } as const;

export interface EmbeddedOptions extends ClusterOptions {
  /** True for a web server, of which a data folder has one. Workers and commands join it freely. */
  soleServer: boolean;
}

/**
 * One process's use of the Postgres in a data folder. The first user starts the server, any user
 * restarts it if it dies, and the last to leave stops it.
 */
export class EmbeddedPostgres {
  private closed = false;

  private constructor(
    private readonly cluster: Cluster,
    private readonly port: number,
    private session: Session,
  ) {}

  static async open({ soleServer, ...options }: EmbeddedOptions): Promise<EmbeddedPostgres> {
    const postgres = await withFolderLock(options.dataFolder, async () => {
      const cluster = await prepareCluster(options);
      const port = await ensureServer(cluster);
      return new EmbeddedPostgres(cluster, port, await join(cluster, port));
    });
    if (soleServer && !(await postgres.claimSoleServer())) {
      await postgres.close();
      throw new StartupError(
        `Another server is already using ${options.dataFolder}: stop it, or set another DATA_DIR.`,
      );
    }
    void postgres.keepRunning(soleServer);
    return postgres;
  }

  get url(): string {
    return urlOf(this.cluster, this.port, DATABASE);
  }

  async close(): Promise<void> {
    this.closed = true;
    await withFolderLock(this.cluster.dataFolder, async () => {
      const { client } = this.session;
      // A lost connection cannot tell who else is there, so it leaves the server to the next start.
      const last = await client
        .query<{ last: boolean }>('SELECT pg_advisory_unlock_all(), pg_try_advisory_xact_lock($1) AS last', [
          LOCKS.inUse,
        ])
        .then(
          ({ rows }) => rows[0]?.last,
          () => false,
        );
      await client.end();
      if (last) await stopServer(this.cluster);
    });
  }

  /** Waits a moment, for a server that is on its way out. */
  private async claimSoleServer(): Promise<boolean> {
    const claim = `SET lock_timeout = '2s'; SELECT pg_advisory_lock(${LOCKS.soleServer})`;
    return (await this.session.client.query(claim).catch(nullOn(LOCK_NOT_AVAILABLE))) !== null;
  }

  private async keepRunning(soleServer: boolean): Promise<void> {
    for (;;) {
      await this.session.ended;
      if (this.closed) return;
      try {
        log.warn('The embedded Postgres went away, and is being started again');
        await withFolderLock(this.cluster.dataFolder, () => this.rejoin());
        if (soleServer) await this.claimSoleServer();
      } catch (error) {
        log.error({ error }, 'The embedded Postgres could not be started again');
        await sleep(RESTART_PAUSE_MILLISECONDS, undefined, { ref: false });
      }
    }
  }

  /** The port stays the same, because every pool and the worker process have it in their address. */
  private async rejoin(): Promise<void> {
    if (this.closed) return;
    await ensureServer(this.cluster, this.port);
    this.session = await join(this.cluster, this.port);
  }
}

async function join(cluster: Cluster, port: number): Promise<Session> {
  const session = await openSession(urlOf(cluster, port, MAINTENANCE_DATABASE));
  const { client } = session;
  try {
    await client.query('SELECT pg_advisory_lock_shared($1)', [LOCKS.inUse]);
    const { rowCount } = await client.query('SELECT FROM pg_database WHERE datname = $1', [DATABASE]);
    if (rowCount === 0) await client.query(`CREATE DATABASE ${DATABASE}`);
    return session;
  } catch (error) {
    await client.end();
    throw error;
  }
}
