import { spawnSync } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PACKAGE_ROOT } from '@/lib/core/package-root';
import { install } from '@/lib/testing/process-test';

const MISSING = ['bash', 'curl', 'jq'].filter((program) => spawnSync(program, ['--version']).error);

const END_OF_STEP = '(end of step)\n';

/** Puts the built product on the path, and stops its server should a step fail. */
const PRELUDE = `
set -euo pipefail
mkdir bin
printf '#!/bin/sh\\nexec "$NODE" "$BINARY" "$@"\\n' > bin/positive-pay
chmod +x bin/positive-pay
PATH="$PWD/bin:$PATH"
trap 'for job in $(jobs -p); do kill "$job"; done; wait' EXIT
`;

function blocksIn(page, language) {
  return [...page.matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\`$`, 'gms'))].map(([, text]) => text);
}

test('the commands in docs/api.md print what the page shows', async ({ skip }) => {
  skip(MISSING.length > 0 && !process.env.CI, `Not installed: ${MISSING.join(', ')}`);
  const page = await readFile(join(PACKAGE_ROOT, 'docs', 'api.md'), 'utf8');
  const [steps, outputs] = [blocksIn(page, 'sh'), blocksIn(page, 'text')];
  expect(steps.length).toBeGreaterThan(0);

  const script = PRELUDE + steps.map((step) => `${step}printf '${END_OF_STEP}'\n`).join('');
  const environment = { NODE: process.execPath, BINARY: join(PACKAGE_ROOT, 'bin', 'positive-pay.js') };
  const installation = await install();
  const { exitCode, stdout, stderr } = await installation.spawn('bash', ['-c', script], environment).finished;

  expect(stdout.split(END_OF_STEP), stderr).toEqual([...outputs, '']);
  expect(exitCode, stderr).toBe(0);
});
