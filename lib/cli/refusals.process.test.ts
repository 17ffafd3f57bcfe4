import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { createServer } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { freePort } from '@/lib/db/embedded/free-port';
import { INIT_SANDBOX } from '@/lib/testing/installation';
import { install } from '@/lib/testing/process-test';

function refusal(beginning: string): object {
  return { exitCode: 1, stdout: '', stderr: expect.stringMatching(new RegExp(`^${beginning}.*\\.\\n$`)) };
}

test('a busy port is named before anything is created', async () => {
  const product = await install();
  const squatter = createServer().listen(product.port, '127.0.0.1');
  onTestFinished(() => void squatter.close());
  await once(squatter, 'listening');

  expect(await product.run(['serve'])).toEqual(refusal(`Port ${product.port} is already in use`));
  expect(existsSync(product.dataFolder)).toBe(false);
});

test.each([
  ['serve', 'PORT', 'eighty'],
  ['worker', 'LOG_LEVEL', 'loud'],
])('%s refuses %s=%s', async (command, name, value) => {
  const product = await install();

  expect(await product.run([command], { [name]: value })).toEqual(refusal(`${name} must be`));
});

test('an unreachable database is reported without its password', async () => {
  const product = await install();
  const DATABASE_URL = `postgresql://bank:hunter2@127.0.0.1:${await freePort()}/pay`;

  const outcome = await product.run(['serve'], { DATABASE_URL });

  expect(outcome).toEqual(refusal('The database in DATABASE_URL cannot be reached'));
  expect(outcome.stderr).not.toContain('hunter2');
});

test('a data folder that cannot be made is named', async () => {
  const product = await install();
  await writeFile(product.dataFolder, '');

  expect(await product.run(['serve'])).toEqual(
    refusal(`The data folder ${product.dataFolder} cannot be used`),
  );
});

test('init names the option that is wrong, and creates nothing', async () => {
  const product = await install();

  expect(await product.run([...INIT_SANDBOX, '--routing', '123456789'])).toEqual(refusal('--routing: '));
  expect(existsSync(product.dataFolder)).toBe(false);
});

test.each([
  ['--help', 0],
  ['serve --help', 0],
  ['launch', 2],
  ['serve --fast', 2],
  ['init --bank-name Lakeshore', 2],
  ['inspect', 2],
])('"%s" exits with %i', async (line, exitCode) => {
  const product = await install();

  expect(await product.run(line.split(' '))).toMatchObject({ exitCode });
});
