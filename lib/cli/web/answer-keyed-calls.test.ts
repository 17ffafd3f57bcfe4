import { once } from 'node:events';
import { createServer, request } from 'node:http';
import { text } from 'node:stream/consumers';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { keyedCalls } from '@/lib/api/keyed-calls';
import { bodyBytes, readJson } from '@/lib/api/read-request';
import { downloadResponse, errorResponse, jsonResponse } from '@/lib/api/responses';
import { LIMITS } from '@/lib/core/limits';
import { answerKeyedCalls } from './answer-keyed-calls';

const KEY = { authorization: 'Bearer key' };

const server = createServer(answerKeyedCalls((_request, response) => response.end('from the application')));
let origin;

beforeAll(async () => {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  origin = `http://127.0.0.1:${server.address().port}`;
});
afterAll(() => server.close().closeAllConnections());

const echo = (call) =>
  readJson(call).then(
    (body) => jsonResponse({ method: call.method, search: new URL(call.url).search, body }, 201),
    errorResponse,
  );

test('a call with a key reaches the handler whole, and its answer comes back whole', async () => {
  keyedCalls.handler = echo;
  const answer = await fetch(`${origin}/api/v1/x?a=1`, {
    method: 'PUT',
    headers: KEY,
    body: '{"payee":"Zoë"}',
  });

  expect([answer.status, answer.headers.get('cache-control')]).toEqual([201, 'no-store']);
  expect(await answer.json()).toEqual({ method: 'PUT', search: '?a=1', body: { payee: 'Zoë' } });
});

test.each([
  ['has no key', '/api/v1/checks', {}, echo],
  ['is for a page', '/checks', KEY, echo],
  ['comes before the route is loaded', '/api/v1/checks', KEY, undefined],
])('a request that %s goes to the application', async (_name, path, headers, handler) => {
  keyedCalls.handler = handler;
  expect(await (await fetch(origin + path, { headers })).text()).toBe('from the application');
});

test('a body that is refused half way can still be sent to its end, and is answered', async () => {
  keyedCalls.handler = echo;
  const sending = request(`${origin}/api/v1/x`, { method: 'POST', headers: KEY });
  sending.end(Buffer.alloc(LIMITS.jsonBodyBytes + 32 * 1024 * 1024));
  const [[answer]] = await Promise.all([once(sending, 'response'), once(sending, 'finish')]);

  expect([answer.statusCode, JSON.parse(await text(answer)).code]).toEqual([413, 'too_large']);
});

test('a dropped upload fails in the handler, and does not end as a shorter one', async () => {
  const sending = request(`${origin}/api/v1/x`, { method: 'POST', headers: KEY }).on(
    'error',
    () => undefined,
  );
  const outcome = new Promise((resolve) => {
    keyedCalls.handler = async (call) => {
      sending.destroy();
      resolve(await text(bodyBytes(call)).catch(() => ({ aborted: call.signal.aborted })));
      return jsonResponse({});
    };
  });
  sending.write('the first row\n');

  expect(await outcome).toEqual({ aborted: true });
});

test('a download that fails breaks the connection off', async () => {
  async function* bytes() {
    yield Buffer.alloc(100_000);
    throw new Error('The database went away');
  }
  keyedCalls.handler = async () =>
    downloadResponse({ name: 'a.csv', audit: 'holds_no_data', bytes: bytes() });

  await expect(
    fetch(`${origin}/api/v1/x`, { headers: KEY }).then((answer) => answer.text()),
  ).rejects.toThrow();
});
