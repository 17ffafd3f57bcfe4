import { ensureBuilt, ensureInstalled } from './prepare.js';
import { run } from './run.js';

await ensureInstalled();
await ensureBuilt();
await run('vitest', 'run', '--project', 'process');
