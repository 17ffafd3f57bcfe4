import { expect, test } from 'vitest';
import { z } from 'zod';
import {
  accountNumberSchema,
  centsSchema,
  clockTimeSchema,
  fieldErrors,
  nameSchema,
  serialSchema,
  wholeNumberSchema,
} from './inputs';

test.each([
  ['a name', nameSchema, ['Zoë & Co 🙂'], ['', '  ', 'a\0b', '\ud800', 'a'.repeat(121)]],
  ['an account', accountNumberSchema, ['007', '9'.repeat(20)], ['000', '9'.repeat(21), '41-00', 4100]],
  ['a serial', serialSchema, [`00${'9'.repeat(15)}`], ['0', '9'.repeat(16), '1e3']],
  ['cents', centsSchema, [0, 9_999_999_999_999], [-1, 1.5, 10 ** 13, '100']],
  ['a whole number', wholeNumberSchema, ['0', '12'], ['', ' ', '-1', '1.0', '1e3', '9007199254740993']],
  ['a clock time', clockTimeSchema, ['00:00', '23:59'], ['24:00', '9:00', '12:60']],
])('%s', (_name, schema, good, bad) => {
  expect([...good, ...bad].filter((value) => schema.safeParse(value).success)).toEqual(good);
});

test('each field at fault gets its first message', () => {
  const schema = z.strictObject({ code: z.string().min(2, 'Too short.').regex(/\d/, 'No digit.') });
  expect(fieldErrors(schema.safeParse({ code: 'a', colour: 1 }).error)).toEqual({
    code: 'Too short.',
    colour: 'There is no such input.',
  });
});
