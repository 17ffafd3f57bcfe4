// npm's `prepare` step: the only one that runs both for `npm pack` and for an install from Git.
import { realpathSync } from 'node:fs';
import { ensureBuilt, ensureInstalled } from './prepare.js';
import { ROOT } from './run.js';

const { npm_command: command, npm_config_local_prefix: project = ROOT } = process.env;

// It also runs when a checkout installs its own dependencies, and that should not wait for a build.
const installsItself = !['pack', 'publish'].includes(command) && realpathSync(project) === realpathSync(ROOT);

if (!installsItself) {
  await ensureInstalled();
  await ensureBuilt();
}
