import { expect, test } from 'vitest';
import { bundledPackages, lockedPackages } from './packages.js';

/** These ask for no more than that a notice is kept. */
const PERMISSIVE = [
  ...['0BSD', 'Apache-2.0', 'BlueOak-1.0.0', 'BSD-2-Clause', 'BSD-3-Clause', 'ISC'],
  ...['MIT', 'MIT-0', 'MIT/X11', 'Python-2.0', 'Unlicense', 'Zlib'],
];

/** Other terms, each accepted for the packages named. docs/licenses.md gives the reasons. */
const ACCEPTED = [
  { names: /^@img\/sharp-/, license: 'LGPL-3.0-or-later' },
  { names: /^elkjs$/, license: 'EPL-2.0' },
  { names: /^(@axe-core\/playwright|axe-core|lightningcss(-.*)?)$/, license: 'MPL-2.0' },
  { names: /^@fontsource-variable\/inter$/, license: 'OFL-1.1' },
  { names: /^caniuse-lite$/, license: 'CC-BY-4.0' },
  { names: /^dejavu-fonts-ttf$/, license: 'SEE LICENSE IN README.md AND LICENSE' },
  // Each holds the MIT licence as a file, but does not name it where npm looks.
  { names: /^(buildcheck|cpu-features|requireg|ssh2)$/, license: 'unstated' },
  { names: /^buffers$/, license: 'unstated' },
];
const COPYLEFT = /^(LGPL|EPL|MPL)-/;

function isAllowed({ name, license = 'unstated' }) {
  const allows = (terms) =>
    PERMISSIVE.includes(terms) || ACCEPTED.some((entry) => entry.names.test(name) && entry.license === terms);
  const expression = license.replace(/^\((.*)\)$/, '$1');
  if (allows(expression)) return true;
  if (expression.includes('(')) return false;
  return expression.split(' OR ').some((choice) => choice.split(/ AND /i).every(allows));
}

const describe = ({ name, license }) => `${name}: ${license}`;

test("no dependency's licence conflicts with ours", () => {
  const refused = [...lockedPackages().values()].filter((entry) => !isAllowed(entry));

  expect(refused.map(describe)).toEqual([]);
});

test.each(['GPL-3.0-only', 'MIT AND AGPL-3.0-only', '(MIT OR ISC) AND GPL-2.0-only', 'MPL-2.0', undefined])(
  'a new dependency under %s would be refused',
  (license) => expect(isAllowed({ name: 'newcomer', license })).toBe(false),
);

test('nothing under a copyleft licence can reach the build', () => {
  const bundled = bundledPackages();

  expect(bundled.map(({ name }) => name)).toEqual(
    expect.arrayContaining(['@fontsource-variable/inter', 'recharts', 'd3-shape']),
  );
  expect(bundled.filter(({ license }) => COPYLEFT.test(license)).map(describe)).toEqual([]);
});
