import { readdir, readFile, rm, stat } from 'node:fs/promises';
import { isBuiltin } from 'node:module';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { borrowedAccount } from '@/lib/db/embedded/account';
import { READY } from '@/lib/testing/installation';
import { install } from '@/lib/testing/process-test';
import manifest from '@/package.json';
import { installPackage } from './install-package.js';
import { expectWholePage, runSmallDay } from './small-day.js';

const LOADED_PACKAGE =
  /(?:\brequire\(|\bimport\(|^import |^(?:import .*|\}) from )"((?:@[\w.-]+\/)?\w[\w.:-]*)[^"]*"/gm;

let folder, packageRoot, files;
beforeAll(async () => {
  folder = await installPackage();
  packageRoot = join(folder, 'node_modules', manifest.name);
  files = await filesInPackage();
});
afterAll(() => folder && rm(folder, { recursive: true, force: true }));

async function filesInPackage() {
  const names = await readdir(packageRoot, { recursive: true });
  const describe = async (name) => ({ name, changed: (await stat(join(packageRoot, name))).mtimeMs });
  return Promise.all(names.sort().map(describe));
}

test('it holds the build and its notices, and no sources, tests, caches or traces', () => {
  const names = files.map(({ name }) => name);

  expect(names).toEqual(expect.arrayContaining(['LICENSE', 'dist/THIRD-PARTY-NOTICES.txt']));
  expect(
    names.filter((name) =>
      /^(app|lib|e2e|scripts|dist\/scripts|\.next\/(cache|trace))|\.nft\.json$/.test(name),
    ),
  ).toEqual([]);
});

// A package that only came along with another could vanish, or land where ours cannot find it.
test('every package that the build loads is a declared dependency', async () => {
  const loaded = new Set();
  for (const { name } of files.filter(({ name }) => /^(dist|\.next\/server)\/.*\.js$/.test(name))) {
    const code = await readFile(join(packageRoot, name), 'utf8');
    for (const [, dependency] of code.matchAll(LOADED_PACKAGE)) loaded.add(dependency);
  }

  expect([...loaded]).toContain('pg');
  expect([...loaded].filter((name) => !isBuiltin(name) && !(name in manifest.dependencies))).toEqual([]);
});

// Under root, this is somebody who cannot write to the package.
test('an ordinary user runs a small day on it', async () => {
  const product = await install({ packageRoot, account: await borrowedAccount() });
  const { apiKey } = await product.init();
  await product.serve();

  await expectWholePage(product.origin);
  await runSmallDay(product.origin, apiKey);

  expect(product.log).not.toMatch(/"level":"(error|fatal)"|EACCES/);
});

test('its command runs the demo, and keeps nothing in the package', async () => {
  const product = await install({ packageRoot });

  const demo = product.spawn(join(folder, 'node_modules', '.bin', 'positive-pay'), ['demo']);
  await demo.printed(READY);
  await expectWholePage(product.origin);
  await demo.stop();

  expect(await filesInPackage()).toEqual(files);
});
