import { execFile } from 'node:child_process';
import { chmod, mkdtemp, readdir, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { ROOT } from '../run.js';

/** Without what `npm run` hands down, which would point a second npm back at the checkout. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(config_local_prefix|package_|lifecycle_)/.test(name),
  ),
);

const npm = (cwd, ...parameters) => promisify(execFile)('npm', parameters, { cwd, env });

/**
 * Packs the checkout and installs it in a new folder, which every user may read. The dependencies
 * go inside the package, as in a global install.
 */
export async function installPackage() {
  const folder = await mkdtemp(join(tmpdir(), 'positive-pay-package-'));
  await chmod(folder, 0o755);
  await npm(ROOT, 'pack', '--pack-destination', folder);
  const [tarball] = await readdir(folder);
  await writeFile(join(folder, 'package.json'), '{}');
  const options = ['--install-strategy=shallow', '--prefer-offline', '--no-audit', '--no-fund'];
  await npm(folder, 'install', ...options, `./${tarball}`);
  return folder;
}
