import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGE_ROOT } from '@/lib/core/package-root';
import { MIGRATIONS_FOLDER, shippedMigrations } from '@/lib/db/migrate';

const FOLDER = join(PACKAGE_ROOT, 'lib', 'testing', 'releases');

/** A release's saved database, and the record of what it holds. */
export function filesOfRelease(version: string): { backup: string; record: string } {
  return { backup: join(FOLDER, `${version}.backup`), record: join(FOLDER, `${version}.json`) };
}

export function savedReleases() {
  return readdirSync(FOLDER)
    .filter((name) => name.endsWith('.json'))
    .map((name) => JSON.parse(readFileSync(join(FOLDER, name), 'utf8')));
}

/** By name, in the order in which they run. */
export async function migrationChecksums(): Promise<Record<string, string>> {
  const checksumOf = (name: string) =>
    createHash('sha256')
      .update(readFileSync(join(MIGRATIONS_FOLDER, name, 'migration.sql')))
      .digest('hex');
  return Object.fromEntries((await shippedMigrations()).map((name) => [name, checksumOf(name)]));
}
