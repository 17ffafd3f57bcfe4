import { expect, test } from 'vitest';
import { readSettings } from './settings';

test('with nothing set, or set empty, the defaults apply', () => {
  const defaults = { PORT: 3000, HOST: '127.0.0.1', API_CALLS_PER_MINUTE: 60_000, LOG_LEVEL: 'info' };

  expect(readSettings({})).toEqual(defaults);
  expect(readSettings({ PORT: '', DATABASE_URL: '', APP_SECRET: '' })).toEqual(defaults);
});

test.each([
  ['PORT', '8080', 8080],
  ['HOST', '::', '::'],
  ['HOST', 'localhost', 'localhost'],
  ['PUBLIC_URL', 'https://Pay.Example.com:443/', 'https://pay.example.com'],
  ['DATABASE_URL', 'postgres://bank@/pay?host=/run/postgresql', 'postgres://bank@/pay?host=/run/postgresql'],
  ['MAIL_FROM', 'alerts@example.com', { address: 'alerts@example.com' }],
  ['MAIL_FROM', '"Bank, N.A." <alerts@example.com>', { name: 'Bank, N.A.', address: 'alerts@example.com' }],
])('%s=%s is accepted', (name, value, expected) => {
  expect(readSettings({ [name]: value })).toMatchObject({ [name]: expected });
});

test.each([
  ['TRUSTED_PROXIES', '10.0.0.0/8,proxy.example'],
  ['API_CALLS_PER_MINUTE', '-5'],
  ['PORT', '0'],
  ['PORT', '65536'],
  ['PORT', '1e3'],
  ['HOST', 'http://localhost'],
  ['DATABASE_URL', 'mysql://bank:hunter2@localhost/pay'],
  ['DATABASE_URL', 'postgres://bank:hunter2@localhost:port/pay'],
  ['PUBLIC_URL', 'pay.example.com'],
  ['PUBLIC_URL', 'https://example.com/pay'],
  ['APP_SECRET', 'hunter2'],
  ['LOG_LEVEL', 'loud'],
  ['SMTP_URL', 'https://bank:hunter2@mail.example.com'],
  ['MAIL_FROM', 'Lakeshore Bank'],
])('%s=%s is refused by name, without its value', (name, value) => {
  expect(() => readSettings({ [name]: value })).toThrow(new RegExp(`^${name} must be (?!.*hunter2).+\\.$`));
});

test('a mail server needs a sender', () => {
  expect(() => readSettings({ SMTP_URL: 'smtp://localhost' })).toThrow(
    'MAIL_FROM must be set when SMTP_URL is.',
  );
});
