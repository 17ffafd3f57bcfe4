import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { ROOT } from './run.js';

// Inside the package, so that the bundle finds its dependencies.
const outfile = join(ROOT, 'node_modules/.cache/measure-payee.mjs');
await build({
  absWorkingDir: ROOT,
  entryPoints: ['scripts/measure-payee/measure.js'],
  outfile,
  bundle: true,
  packages: 'external',
  alias: { '@': '.' },
  platform: 'node',
  format: 'esm',
  logLevel: 'warning',
});
await import(pathToFileURL(outfile).href);
