import { mkdirSync, mkdtempSync, renameSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { fingerprint } from './fingerprint.js';

let root: string;
let original: string;

const current = () => fingerprint(root, ['lib', 'public']);

function write(path: string, content: string): void {
  mkdirSync(dirname(join(root, path)), { recursive: true });
  writeFileSync(join(root, path), content);
}

beforeEach(() => {
  root = mkdtempSync(join(tmpdir(), 'positive-pay-test-'));
  write('lib/core/money.ts', 'cents');
  original = current();
});

afterEach(() => rmSync(root, { recursive: true }));

test.each([
  ['an edit', () => write('lib/core/money.ts', 'dimes')],
  ['a new file', () => write('public/logo.svg', '')],
  ['a new name', () => renameSync(join(root, 'lib/core'), join(root, 'lib/base'))],
])('%s calls for a build', (_name, change) => {
  change();
  expect(current()).not.toBe(original);
});

test.each([
  ['a new time', () => utimesSync(join(root, 'lib/core/money.ts'), 0, 0)],
  ['a test', () => write('lib/core/money.test.ts', 'test')],
  ['generated code', () => write('lib/db/generated/client.ts', 'client')],
])('%s does not', (_name, change) => {
  change();
  expect(current()).toBe(original);
});
