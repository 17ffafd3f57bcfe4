import { expect, test } from 'vitest';
import { currentHref } from './current-href';

test.each([
  ['/', '/'],
  ['/checks', '/checks'],
  ['/checks/1042', '/checks'],
  ['/checks/void', '/checks/void'],
  ['/checks-issued', undefined],
])('the page %s marks the link %s', (pathname, expected) => {
  expect(currentHref(pathname, ['/', '/checks', '/checks/void'])).toBe(expected);
});
