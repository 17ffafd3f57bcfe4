// This runs before anything is installed, so it and what it imports use only Node's own modules.
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fingerprint } from './fingerprint.js';
import { writeNotices } from './licenses/write-notices.js';
import { ROOT, run } from './run.js';

const BUILD_INPUTS = [
  'app',
  'components',
  'lib',
  'prisma',
  'public',
  'scripts/build-cli.js',
  'scripts/licenses',
  'auth.ts',
  'instrumentation.ts',
  'proxy.ts',
  'instrumentation-client.ts',
  'next.config.ts',
  'postcss.config.mjs',
  'tsconfig.json',
  'package.json',
  'package-lock.json',
];
const BUILD_OUTPUTS = ['lib/db/generated', 'dist/main.js', '.next/BUILD_ID'];
// A bundler makes short-lived objects faster than the default young generation can hold them.
const ROOMY_HEAP = '--max-semi-space-size=128';
const BUILD_STAMP = join(ROOT, 'dist', 'fingerprint');

function read(file) {
  return existsSync(file) ? readFileSync(file, 'utf8') : null;
}

/** npm writes its record of `node_modules` last, so an interrupted install has none. */
function isInstalled() {
  const packagesIn = (file) => JSON.parse(read(join(ROOT, file)) ?? '{}').packages ?? {};
  const installed = packagesIn('node_modules/.package-lock.json');
  return Object.entries(packagesIn('package-lock.json')).every(([path, { version, optional }]) => {
    if (path === '' || (optional && !installed[path])) return true;
    return installed[path]?.version === version;
  });
}

export async function ensureInstalled() {
  if (isInstalled()) return;
  console.log('Installing dependencies…');
  // The build needs the development packages even where NODE_ENV says production. An npm that
  // runs this script hands down its own options, and those meant for our package must not apply here.
  await run('npm', 'ci', '--include=dev', '--no-global', '--no-dry-run', '--no-audit', '--no-fund');
}

export async function build() {
  const inputs = fingerprint(ROOT, BUILD_INPUTS);
  rmSync(BUILD_STAMP, { force: true });
  await run('prisma', 'generate', '--no-hints');
  await run(process.execPath, 'scripts/build-cli.js');
  // Turbopack's output reaches its packages through symbolic links, which `npm pack` drops.
  await run(process.execPath, ROOMY_HEAP, 'node_modules/next/dist/bin/next', 'build', '--webpack');
  writeNotices(join(ROOT, 'dist', 'THIRD-PARTY-NOTICES.txt'));
  writeFileSync(BUILD_STAMP, inputs);
}

export function isBuilt() {
  const whole = BUILD_OUTPUTS.every((output) => existsSync(join(ROOT, output)));
  return whole && read(BUILD_STAMP) === fingerprint(ROOT, BUILD_INPUTS);
}

export async function ensureBuilt() {
  if (isBuilt()) return;
  console.log('Building…');
  await build();
}
