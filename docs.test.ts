import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';

const PAGES = readdirSync('docs')
  .filter((name) => name.endsWith('.md'))
  .map((name) => join('docs', name));

const withoutCodeBlocks = (page: string) => readFileSync(page, 'utf8').replace(/^```[^]*?^```/gm, '');

const relativeLinks = (text: string) =>
  [...text.matchAll(/\]\(([^)\s]+)\)/g)].map(([, link]) => link).filter((link) => !/^[a-z]+:/.test(link));

/** As GitHub makes them from headings. */
const anchorsOf = (page: string) =>
  [...withoutCodeBlocks(page).matchAll(/^#+ (.+)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );

function resolves(page: string, link: string) {
  const [path, anchor] = link.split('#');
  const target = path ? join(dirname(page), path) : page;
  return existsSync(target) && (anchor === undefined || anchorsOf(target).includes(anchor));
}

test.each(['README.md', ...PAGES])('every link in %s leads somewhere', (page) => {
  expect(relativeLinks(withoutCodeBlocks(page)).filter((link) => !resolves(page, link))).toEqual([]);
});

test.each(['README.md', ...PAGES])('every source file that %s names exists', (page) => {
  const named = withoutCodeBlocks(page).match(
    /(?<=`)(?:app|components|e2e|lib|prisma|scripts)\/[\w./-]+(?=`)/g,
  );

  expect((named ?? []).filter((path) => !existsSync(path))).toEqual([]);
});

test('the README’s table lists every page', () => {
  const listed = relativeLinks(withoutCodeBlocks('README.md').match(/^\|.*/gm).join('\n'));

  expect(PAGES.filter((page) => !listed.includes(page))).toEqual([]);
});
