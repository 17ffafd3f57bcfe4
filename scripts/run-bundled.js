import { basename, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { ROOT } from './run.js';

/** Runs a script that imports the product's TypeScript. */
export async function runBundled(entryPoint) {
  // Inside the package, so that the bundle finds its dependencies and the package's root.
  const outfile = join(ROOT, 'dist/scripts', `${basename(dirname(entryPoint))}.mjs`);
  await build({
    absWorkingDir: ROOT,
    entryPoints: [entryPoint],
    outfile,
    bundle: true,
    packages: 'external',
    alias: { '@': '.' },
    platform: 'node',
    format: 'esm',
    logLevel: 'warning',
  });
  await import(pathToFileURL(outfile).href);
}
