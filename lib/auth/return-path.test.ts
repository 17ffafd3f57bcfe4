import { expect, test } from 'vitest';
import { returnPathFrom, signInPathFor } from './return-path';

test.each([
  ['/exceptions', '/exceptions'],
  ['/checks?status=paid&_rsc=1x2', '/checks?status=paid'],
])('%s leads to %s', (given, expected) => {
  expect(returnPathFrom(given)).toBe(expected);
});

test.each([
  'https://example.com/exceptions',
  '//example.com',
  '/\\example.com',
  '/\t/example.com',
  '/.//example.com',
  'javascript:void(0)',
  '/api/v1/checks',
  '/sign-in?next=/sign-in',
  '',
  null,
  ['/exceptions'],
])('%j leads home', (given) => {
  expect(returnPathFrom(given)).toBe('/');
});

test('the sign-in address names the page, unless that is home', () => {
  expect(signInPathFor('/checks?status=paid')).toBe('/sign-in?next=%2Fchecks%3Fstatus%3Dpaid');
  expect(signInPathFor('/')).toBe('/sign-in');
});
