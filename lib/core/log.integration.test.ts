import { createTransport } from 'nodemailer';
import pg from 'pg';
import pino from 'pino';
import { expect, test, vi } from 'vitest';
import { newToken } from '@/lib/access/secrets';
import { db } from '@/lib/db/client';
import { pool } from '@/lib/db/pool';
import { useDatabase } from '@/lib/testing/database';
import { openMailServer } from '@/lib/testing/mail-server';
import { log } from './log';
import { scrub } from './scrub';

useDatabase();

const ACCOUNT = '4100207351';
const PRIVATE = 'hunter2';

function logged(...entry) {
  const write = vi.spyOn(log[pino.symbols.streamSym], 'write').mockImplementation(() => true);
  log.fatal(...entry);
  const [[line]] = write.mock.calls;
  write.mockRestore();
  return line;
}

async function refusedByMailServer() {
  const onAuth = ({ username }, _session, done) => done(new Error(`No such user ${username}`));
  const server = await openMailServer({ allowInsecureAuth: true, onAuth });
  const transport = createTransport(`smtp://${ACCOUNT}:${PRIVATE}@127.0.0.1:${server.port}`);
  await transport.verify().finally(server.stop);
}

const VALUES = `('${ACCOUNT}', '${PRIVATE}')`;
const inTable = (rule) =>
  `CREATE TEMP TABLE t (a text, b text, ${rule}); INSERT INTO t VALUES ${VALUES}, ${VALUES}`;

test.each([
  [
    "a query's arguments",
    () => db().account.create({ data: { number: ACCOUNT, nickname: PRIVATE } }),
    /is missing/,
  ],
  ['a failing row', () => pool().query(inTable('CHECK (false)')), /violates check constraint/],
  ['a repeated key', () => pool().query(inTable('UNIQUE (a, b)')), /"code":"23505"|duplicate key/],
  [
    'a value of the wrong type',
    () => db().$queryRaw`SELECT ${`"${PRIVATE}" x`}::text::bigint`,
    /for type bigint/,
  ],
  ['a value out of range', () => db().$queryRaw`SELECT ${ACCOUNT}::text::integer`, /out of range/],
  ['broken JSON', async () => JSON.parse(`{"a": ${PRIVATE}}`), /not valid JSON/],
  ['a broken address', async () => new pg.Client(`postgres://bank:${PRIVATE}@host:port/pay`), /Invalid URL/],
  ["a mail server's refusal", refusedByMailServer, /No such user …7351/],
])('a real failure is logged with its cause, and without %s', async (_data, fail, cause) => {
  const error = await fail().catch((thrown) => thrown);
  // The job queue hands over its errors as text.
  for (const line of [
    logged({ error }, 'Failed'),
    logged(error),
    logged(`Failed: ${error.stack} ${error.detail}`),
  ]) {
    expect(line).toMatch(cause);
    expect(line).not.toContain(PRIVATE);
    expect(line).not.toContain(ACCOUNT);
  }
});

test('a field that is named as a secret is left out, and references are kept', () => {
  const line = logged({ user: { passwordHash: PRIVATE }, jobId: '1234567' }, 'Noted');
  expect(JSON.parse(line)).toEqual(expect.objectContaining({ user: {}, jobId: '1234567', msg: 'Noted' }));
});

test.each([
  [`GET /welcome/${newToken()}?a=b`, 'GET /welcome/[hidden]?a=b'],
  [`key ppk_${newToken()}.`, 'key [hidden].'],
  ['smtps://alerts:p@ss@mail.example:465', 'smtps://alerts:[hidden]@mail.example:465'],
  ['/callback?code=abc&iss=bank', '/callback?code=[hidden]&iss=bank'],
  [`signed with ${process.env.APP_SECRET}`, 'signed with [hidden]'],
  ['accounts 44002, A4100207351 and 41-0020-7351', 'accounts …4002, A…7351 and …7351'],
])('%s is scrubbed', (text, scrubbed) => {
  expect(scrub(text)).toBe(scrubbed);
});

test.each([
  'file 01234567-8901-7345-8789-012345678901 on 2026-12-01T10:00:00Z',
  'connect ECONNREFUSED 127.0.0.1:54321',
  'at load (/srv/chunks/12345.js:1:234567)',
  'violates "issued_checks_account_id_serial_and_a_long_name_key"',
])('%s is left as it is', (text) => {
  expect(scrub(text)).toBe(text);
});
