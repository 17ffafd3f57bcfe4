import { ESLint } from 'eslint';
import typescript from 'typescript-eslint';
import { expect, test } from 'vitest';

const eslint = new ESLint({
  cwd: import.meta.dirname,
  overrideConfig: typescript.configs.disableTypeChecked,
  ruleFilter: ({ ruleId }) => ruleId.startsWith('import-x/'),
});

async function rulesBrokenBy(filePath: string, code: string): Promise<(string | null)[]> {
  const [result] = await eslint.lintText(code, { filePath });
  return result.messages.map((message) => message.ruleId);
}

test.each([
  ['lib/core/example.ts', '@/lib/formats/problem'],
  ['lib/core/example.ts', '../formats/problem'],
  ['lib/formats/x9/example.ts', '../../db/session'],
  ['lib/db/example.ts', '@/lib/bank/create-bank'],
  ['lib/audit/example.ts', '@/lib/jobs/run-chore'],
  ['lib/bank/example.ts', '../cli/address'],
  ['lib/bank/example.ts', '@/components/ui/button'],
  ['lib/a-future-feature/example.ts', '@/lib/jobs/run-chore'],
  ['app/example.ts', '@/lib/testing/database'],
])('%s may not import %s', async (file, target) => {
  for (const code of [
    `import { x } from '${target}';`,
    `import type { X } from '${target}';`,
    `import('${target}');`,
  ]) {
    expect(await rulesBrokenBy(file, code)).toEqual(['import-x/no-restricted-paths']);
  }
});

test.each([
  ['lib/formats/example.ts', '@/lib/core/money'],
  ['lib/access/example.ts', '@/lib/db/session'],
  ['lib/issues/example.ts', '@/lib/bank/create-bank'],
  ['lib/cli/example.ts', '@/lib/jobs/run-chore'],
  ['app/example.ts', '@/lib/bank/create-bank'],
  ['lib/core/example.test.ts', '@/lib/testing/database'],
])('%s may import %s', async (file, target) => {
  expect(await rulesBrokenBy(file, `import { x } from '${target}';`)).toEqual([]);
});

test('a cycle is refused even within a layer', async () => {
  const code = `import { deadlineFor } from './deadline';`;

  expect(await rulesBrokenBy('lib/core/dates.ts', code)).toEqual(['import-x/no-cycle']);
});
