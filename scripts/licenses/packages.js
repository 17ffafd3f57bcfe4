import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../run.js';

const SOURCE_FOLDERS = ['app', 'components', 'lib'];
const SOURCE = /\.(tsx?|css)$/;
const TEST = /^testing\/|\.test\.tsx?$/;
const IMPORT = /\b(?:from|import) ?\(?['"]((?:@[\w.-]+\/)?\w[\w.-]*)(?:\/[^'"]*)?['"]/g;

/** Every package in the lock file, by its folder. */
export function lockedPackages() {
  const { packages } = JSON.parse(readFileSync(join(ROOT, 'package-lock.json'), 'utf8'));
  return new Map(
    Object.entries(packages)
      .filter(([folder]) => folder !== '')
      .map(([folder, entry]) => [folder, { name: folder.split('node_modules/').at(-1), folder, ...entry }]),
  );
}

/** The names of the packages that a piece of code or a style sheet imports. */
function importsIn(text) {
  return [...text.matchAll(IMPORT)].map(([, name]) => name);
}

function importedBySources() {
  return SOURCE_FOLDERS.flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true })
      .filter((file) => SOURCE.test(file) && !TEST.test(file))
      .flatMap((file) => importsIn(readFileSync(join(ROOT, folder, file), 'utf8'))),
  );
}

/** Looks as Node does: beside the importer first, and then in each folder above it. */
function resolve(locked, name, from) {
  const found = locked.get(join(from, 'node_modules', name));
  if (found || from === '') return found;
  return resolve(locked, name, from.replace(/\/?node_modules\/(@[^/]+\/)?[^/]+$/, ''));
}

/** Whatever the build could have copied code from: what the sources import, and all that those need. */
export function bundledPackages() {
  const locked = lockedPackages();
  const reached = new Set();
  const visit = (name, from) => {
    const found = resolve(locked, name, from);
    if (!found || reached.has(found)) return;
    reached.add(found);
    for (const needed of Object.keys(found.dependencies ?? {})) visit(needed, found.folder);
  };
  for (const name of importedBySources()) visit(name, '');
  return [...reached].sort((one, other) => one.name.localeCompare(other.name, 'en'));
}
