import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { MIGRATIONS_FOLDER, shippedMigrations } from './migrate';

// Prisma commits a migration statement by statement, so a crash in the middle would leave half a schema.
test.each(await shippedMigrations())('%s begins with BEGIN; and ends with COMMIT;', async (name) => {
  const script = await readFile(join(MIGRATIONS_FOLDER, name, 'migration.sql'), 'utf8');
  const lines = script.split('\n').filter((line) => line.trim() !== '' && !line.startsWith('--'));

  expect([lines.at(0), lines.at(-1)]).toEqual(['BEGIN;', 'COMMIT;']);
});
