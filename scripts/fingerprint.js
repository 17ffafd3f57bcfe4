import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';

/** What the build makes, and what only tests read. */
const NOT_AN_INPUT = /^lib\/(db\/generated|testing)$|\.test\.tsx?$/;

function* filesUnder(root, path) {
  const absolute = join(root, path);
  if (NOT_AN_INPUT.test(path) || !existsSync(absolute)) return;
  if (!statSync(absolute).isDirectory()) return yield path;
  for (const name of readdirSync(absolute).sort()) yield* filesUnder(root, `${path}/${name}`);
}

/** A hash of names and contents. Times are left out, because a checkout changes them freely. */
export function fingerprint(root, paths) {
  const hash = createHash('sha256');
  for (const file of paths.flatMap((path) => [...filesUnder(root, path)])) {
    const content = readFileSync(join(root, file));
    hash.update(`${file}\0${content.length}\0`).update(content);
  }
  return hash.digest('hex');
}
