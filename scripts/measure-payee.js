import { runBundled } from './run-bundled.js';

await runBundled('scripts/measure-payee/measure.js');
