import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../run.js';
import { bundledPackages } from './packages.js';

const NOTICE_FILE = /^(licen[cs]e|copying|notice)/i;
const HEADING = 'The build of Positive Pay may hold code or fonts from these packages, under these terms.';
const RULE = `\n\n${'-'.repeat(80)}\n\n`;

/** Some packages carry copies of others, each with a notice of its own, so every depth is searched. */
function noticesUnder(folder) {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return entry.name === 'node_modules' ? [] : noticesUnder(path);
    const isNotice = NOTICE_FILE.test(entry.name) && !/\.([cm]?[jt]s|map)$/.test(entry.name);
    return isNotice ? [readFileSync(path, 'utf8').trim()] : [];
  });
}

/** Bundling strips the notices that most licences ask to be kept with each copy. */
export function writeNotices(file) {
  const sections = bundledPackages().map(({ name, version, license, folder }) => {
    const title = `${name} ${version}${license ? ` (${license})` : ''}`;
    return [title, ...new Set(noticesUnder(join(ROOT, folder)))].join('\n\n');
  });
  writeFileSync(file, `${[HEADING, ...new Set(sections)].join(RULE)}\n`);
}
