import { randomInt } from 'node:crypto';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { ensureInstalled } from './prepare.js';
import { ROOT, run } from './run.js';

const OPTIONS = {
  seed: { type: 'string', default: String(randomInt(1, 1_000_000)) },
  days: { type: 'string', default: '140' },
};

function readOptions() {
  try {
    const { values } = parseArgs({ options: OPTIONS });
    for (const [name, value] of Object.entries(values))
      if (!/^[1-9]\d{0,8}$/.test(value))
        throw new Error(`--${name} takes a whole number from 1 to 999999999, not “${value}”.`);
    return values;
  } catch (error) {
    console.error(`${error.message}\nUsage: npm run simulate -- [--seed N] [--days N]`);
    process.exit(2);
  }
}

const { seed, days } = readOptions();
await ensureInstalled();
if (!existsSync(join(ROOT, 'lib/db/generated'))) await run('prisma', 'generate', '--no-hints');

console.log(`Simulating ${days} days from seed ${seed}.`);
Object.assign(process.env, { SIMULATION_SEED: seed, SIMULATION_DAYS: days });
await run('vitest', 'run', '--config', 'lib/testing/simulation/long-run.config.ts');
