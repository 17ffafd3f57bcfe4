import { lchown, mkdtemp, readdir, rename, rm, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { nullOn } from '@/lib/core/error-code';
import { StartupError } from '@/lib/core/startup-error';
import { type Account, borrowedAccount } from './account';
import { findPrograms, shippedFolder } from './programs';
import { runProgram } from './run-program';

export const SUPERUSER = 'positive_pay';

const DRAFT_PREFIX = 'postgres.draft-';
/** Only root can write here, and every account can reach it. */
const SYSTEM_CACHE = '/var/cache/positive-pay';

export interface ClusterOptions {
  dataFolder: string;
  password: string;
  /** False only for tests, which would rather be quick than outlive a power cut. */
  durable: boolean;
}

/** One Postgres database cluster on disk. */
export interface Cluster extends ClusterOptions {
  /** Holds `cluster`, Postgres's own folder, and `server.log`. */
  folder: string;
  /** What its server calls itself. A copy of the folder has the same password, but another name. */
  name: string;
  programsFolder: string;
  account: Account | null;
}

async function handOver(folder: string, { uid, gid }: Account): Promise<void> {
  // The folder itself goes last, so that an interrupted hand-over is taken up again.
  for (const name of [...(await readdir(folder, { recursive: true })), '.']) {
    await lchown(join(folder, name), uid, gid);
  }
}

async function removeDrafts(dataFolder: string): Promise<void> {
  for (const name of await readdir(dataFolder)) {
    if (!name.startsWith(DRAFT_PREFIX)) continue;
    // An `initdb` that outlived its parent may still be writing there. The next start tries again.
    await rm(join(dataFolder, name), { recursive: true, force: true }).catch(nullOn('ENOTEMPTY'));
  }
}

/** Works in a draft that is renamed at the end, so a cluster is either whole or absent. */
async function create(cluster: Omit<Cluster, 'name'>): Promise<void> {
  const draft = await mkdtemp(join(cluster.dataFolder, DRAFT_PREFIX));
  await writeFile(join(draft, 'password'), cluster.password);
  if (cluster.account) await handOver(draft, cluster.account);
  const complaint = await runProgram({
    program: join(cluster.programsFolder, 'initdb'),
    account: cluster.account,
    folder: draft,
    parameters: (folder) => [
      `--pgdata=${join(folder, 'cluster')}`,
      `--username=${SUPERUSER}`,
      `--pwfile=${join(folder, 'password')}`,
      '--auth=scram-sha-256',
      '--encoding=UTF8',
      // Postgres's own locale: it knows Unicode case, and no system upgrade can reorder its indexes.
      '--locale-provider=builtin',
      '--builtin-locale=C.UTF-8',
      ...(cluster.durable ? [] : ['--no-sync']),
    ],
  });
  await rm(join(draft, 'password'));
  if (complaint !== null)
    throw new StartupError(`The embedded Postgres could not be created (${complaint}).`);
  await rename(draft, cluster.folder);
}

/** Finds the data folder's cluster, or creates it. The caller holds the folder's lock. */
export async function prepareCluster(options: ClusterOptions): Promise<Cluster> {
  const folder = join(options.dataFolder, 'postgres');
  const borrowed = await borrowedAccount();
  const owner = await stat(folder).catch(nullOn('ENOENT'));
  // Postgres runs only as the owner of its files, who need not be the account we would choose today.
  const account = borrowed && owner && owner.uid !== 0 ? { uid: owner.uid, gid: owner.gid } : borrowed;
  const cacheFolder = account ? SYSTEM_CACHE : options.dataFolder;
  const programsFolder = await findPrograms({ shipped: shippedFolder(), cacheFolder, account });
  const cluster = { ...options, folder, programsFolder, account };

  await removeDrafts(options.dataFolder);
  if (!owner) await create(cluster);
  else if (account && owner.uid === 0) await handOver(folder, account);

  const { dev, ino } = await stat(folder, { bigint: true });
  return { ...cluster, name: `positive-pay-${dev}-${ino}` };
}
