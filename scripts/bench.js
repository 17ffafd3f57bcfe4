import { ensureBuilt, ensureInstalled } from './prepare.js';

await ensureInstalled();
await ensureBuilt();
const { runBundled } = await import('./run-bundled.js');
await runBundled('scripts/bench/main.js');
