import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseEnv } from 'node:util';
import { expect, test } from 'vitest';
import { PACKAGE_ROOT } from './package-root';
import { SETTING_NAMES } from './settings';

const example = parseEnv(readFileSync(join(PACKAGE_ROOT, '.env.example'), 'utf8'));

test('.env.example lists every setting, and the one that only Docker Compose reads', () => {
  expect(Object.keys(example).sort()).toEqual([...SETTING_NAMES, 'POSTGRES_PASSWORD'].sort());
});

test('.env.example gives no value that could be left in place as a secret', () => {
  expect(Object.values(example).filter((value) => value !== '')).toEqual([]);
});
