import { expect, test } from 'vitest';
import { READY } from '@/lib/testing/installation';
import { install } from '@/lib/testing/process-test';
import { isBuilt } from './prepare.js';
import { ROOT } from './run.js';

test('npm start reuses the build, and the server ends with npm however npm is stopped', async () => {
  // Otherwise it would build here, under the other tests.
  expect(isBuilt(), 'the build is up to date').toBe(true);
  const product = await install({ environment: { npm_config_update_notifier: 'false' } });
  await product.copySandbox();

  for (const signal of ['SIGTERM', 'SIGKILL'] as const) {
    const npm = product.spawn('npm', ['--prefix', ROOT, 'start']);
    await npm.printed(READY);

    const { stdout } = await npm.stop(signal);

    expect(stdout).not.toMatch(/Installing|Building/);
    expect(await product.isHealthy()).toBe(false);
    expect(await product.postgres()).toBeNull();
  }
});
