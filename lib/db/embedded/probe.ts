import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { errorCode, nullOn } from '@/lib/core/error-code';
import { withSession } from '../session';
import { type Cluster, SUPERUSER } from './cluster';

export const LOOPBACK = '127.0.0.1';
export const MAINTENANCE_DATABASE = 'postgres';

/** Nothing listens there, or a Postgres that does not know our password. */
const NOT_OURS = ['ECONNREFUSED', '28P01', '28000'];

export type ServerState =
  | { kind: 'ready'; port: number }
  | { kind: 'absent' }
  /** It is starting, recovering or stopping, or it gave no answer that settles whose it is. */
  | { kind: 'busy'; reason: string };

export function urlOf(cluster: Cluster, port: number, database: string): string {
  return `postgresql://${SUPERUSER}:${encodeURIComponent(cluster.password)}@${LOOPBACK}:${port}/${database}?sslmode=disable`;
}

export function pidFileOf(cluster: Cluster): string {
  return join(cluster.folder, 'cluster', 'postmaster.pid');
}

/** Signal 0 is never delivered: it only asks whether the process exists. */
function exists(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === 'EPERM';
  }
}

/**
 * A pid file proves nothing, since its number may now belong to any program. The server is ours
 * only when it accepts our password and gives our cluster's name.
 */
export async function probe(cluster: Cluster): Promise<ServerState> {
  const lines = (await readFile(pidFileOf(cluster), 'utf8').catch(nullOn('ENOENT')))?.split('\n') ?? [];
  const [pid, port] = [Number(lines[0]), Number(lines[3])];
  if (!(pid > 0 && port > 0 && exists(pid))) return { kind: 'absent' };
  try {
    const { rows } = await withSession(urlOf(cluster, port, MAINTENANCE_DATABASE), (client) =>
      client.query<{ cluster_name: string }>('SHOW cluster_name'),
    );
    return rows[0]?.cluster_name === cluster.name ? { kind: 'ready', port } : { kind: 'absent' };
  } catch (error) {
    if (NOT_OURS.includes(errorCode(error) ?? '')) return { kind: 'absent' };
    return { kind: 'busy', reason: error instanceof Error ? error.message : String(error) };
  }
}
