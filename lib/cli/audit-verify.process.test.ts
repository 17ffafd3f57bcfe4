import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import pg from 'pg';
import { expect, test } from 'vitest';
import { install } from '@/lib/testing/process-test';

test('audit verify prints heads that it can check later, and names an entry that was changed', async () => {
  const product = await install();
  const verify = (...flags) => product.run(['audit', 'verify', ...flags]);
  expect(await verify()).toMatchObject({ exitCode: 1, stderr: expect.stringContaining('holds no bank') });

  await product.init();
  await product.serve(['serve', '--no-worker']);
  const sound = await verify();
  expect(sound).toMatchObject({
    exitCode: 0,
    stdout: expect.stringMatching(/^bank \d+ [0-9a-f]{64} "The bank"$/m),
  });
  const kept = join(product.home, 'heads.txt');
  await writeFile(kept, sound.stdout);
  expect(JSON.parse((await verify('--heads', kept, '--json')).stdout)).toMatchObject({ ok: true });

  const owner = new pg.Client((await product.postgres()).url);
  await owner.connect();
  await owner.query(`
    ALTER TABLE audit_entries DISABLE TRIGGER USER;
    UPDATE audit_entries SET summary = 'Nothing happened' WHERE position = 2`);
  await owner.end();
  expect(await verify()).toMatchObject({
    exitCode: 1,
    stderr: expect.stringMatching(/The bank \(bank\): Entry 2 \(ID \d+\) has been altered\./),
  });
});
