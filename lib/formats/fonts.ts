import { readFile, realpath } from 'node:fs/promises';
import type { Font } from 'opentype.js';
import { invariant } from '@/lib/core/errors';

/** A DejaVu font, looked for from the running program, because the web build turns `import.meta.url` into its own path. */
export async function loadFont(file: string): Promise<{ font: Font; bytes: Buffer }> {
  const [, program] = process.argv;
  invariant(program, 'the product is started from a file');
  // Imported by name, `createRequire` would make the web build try to bundle the fonts as code.
  const packages = process.getBuiltinModule('node:module').createRequire(await realpath(program));
  const bytes = await readFile(packages.resolve(`dejavu-fonts-ttf/ttf/${file}`));
  const { default: opentype } = await import('opentype.js');
  return { font: opentype.parse(new Uint8Array(bytes).buffer, { lowMemory: true }), bytes };
}
