import { ensureBuilt, ensureInstalled } from './prepare.js';
import { run } from './run.js';

await ensureInstalled();
await ensureBuilt();
await run('vitest', 'run', '--config', 'scripts/test-package/vitest.config.js');
