import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { build } from 'esbuild';
import { ROOT } from './run.js';

await rm(join(ROOT, 'dist'), { recursive: true, force: true });
await build({
  absWorkingDir: ROOT,
  entryPoints: ['lib/cli/main.ts'],
  outdir: 'dist',
  bundle: true,
  // A command's `import()` becomes a file of its own, so no command pays for another's dependencies.
  splitting: true,
  packages: 'external',
  // Without this, an `@/` import of a missing file would pass for a package and fail only when run.
  alias: { '@': '.' },
  platform: 'node',
  format: 'esm',
  target: 'node20',
  sourcemap: true,
  sourcesContent: false,
  logLevel: 'warning',
});
