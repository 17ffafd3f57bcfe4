import type { Settings } from '@/lib/core/settings';
import { finishesWithin } from '@/lib/core/waiting';
import { checkServer } from '@/lib/db/check-server';
import { EmbeddedPostgres } from '@/lib/db/embedded/embedded-postgres';
import { migrate } from '@/lib/db/migrate';
import { closePool } from '@/lib/db/pool';
import { publicUrlOf } from './address';
import { keptSecret, locateDataFolder, type Purpose } from './data-folder';

/** A transaction that is still open by then is rolled back when its connection ends. */
const POOL_GRACE_SECONDS = 2;

export interface Use {
  settings: Settings;
  purpose: Purpose;
  servesWeb: boolean;
}

interface Database {
  url: string;
  close(): Promise<void>;
}

async function openDatabase({ settings, servesWeb }: Use, dataFolder: string): Promise<Database> {
  if (settings.DATABASE_URL) {
    await checkServer(settings.DATABASE_URL);
    return { url: settings.DATABASE_URL, close: () => Promise.resolve() };
  }
  const password = await keptSecret(dataFolder, 'database-password');
  return EmbeddedPostgres.open({ dataFolder, password, durable: true, soleServer: servesWeb });
}

/** Runs `work` with the database up, and as it was found. */
export async function withDatabase<Result>(
  use: Use,
  work: (url: string) => Promise<Result>,
): Promise<Result> {
  const database = await openDatabase(use, locateDataFolder(use.purpose, use.settings.DATA_DIR));
  try {
    return await work(database.url);
  } finally {
    await finishesWithin(POOL_GRACE_SECONDS, closePool());
    await database.close();
  }
}

/** Runs `work` with the database up and migrated, and with `runtimeSettings()` ready to be read. */
export async function withInstallation<Result>(use: Use, work: () => Promise<Result>): Promise<Result> {
  const dataFolder = locateDataFolder(use.purpose, use.settings.DATA_DIR);
  const appSecret = use.settings.APP_SECRET ?? (await keptSecret(dataFolder, 'app-secret'));
  return withDatabase(use, async (url) => {
    process.env.DATABASE_URL = url;
    process.env.APP_SECRET = appSecret;
    process.env.PUBLIC_URL = publicUrlOf(use.settings);
    await migrate(url);
    return work();
  });
}
