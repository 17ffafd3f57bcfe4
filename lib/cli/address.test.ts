import { expect, test } from 'vitest';
import { readSettings } from '@/lib/core/settings';
import { publicUrlOf } from './address';

test.each([
  [{}, 'http://127.0.0.1:3000'],
  [{ HOST: '0.0.0.0', PORT: '80' }, 'http://localhost'],
  [{ HOST: '::1', PORT: '8080' }, 'http://[::1]:8080'],
  [{ HOST: '0.0.0.0', PUBLIC_URL: 'https://pay.example.com' }, 'https://pay.example.com'],
])('%j is reached at %s', (environment, expected) => {
  expect(publicUrlOf(readSettings(environment))).toBe(expected);
});
