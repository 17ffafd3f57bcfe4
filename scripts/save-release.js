import { ensureInstalled } from './prepare.js';
import { run } from './run.js';

await ensureInstalled();
await run('prisma', 'generate', '--no-hints');
const { runBundled } = await import('./run-bundled.js');
await runBundled('scripts/save-release/save.js');
