import tls from 'node:tls';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { LIMITS } from '@/lib/core/limits';
import { certificateFor } from '@/lib/testing/certificate';
import { openReceiver } from '@/lib/testing/receiver';
import { retryPauseSeconds } from './delivery-queue';
import { describeFault, judgeAnswer } from './judge-answer';
import { post } from './post';

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

async function useReceiver(certificate?) {
  const receiver = await openReceiver(certificate);
  onTestFinished(receiver.stop);
  return receiver;
}

function postTo(url: string, signal = new AbortController().signal) {
  return post({ url: new URL(url), addresses: ['127.0.0.1'], headers: {}, body: '{}', signal });
}

test('a request goes to the vetted address under its own name, on a new connection each time', async () => {
  const receiver = await useReceiver();
  const url = `http://receiver.test:${receiver.port}/hooks?code=1`;
  await postTo(url);
  await postTo(url);
  expect(receiver.requests[0]).toMatchObject({
    url: '/hooks?code=1',
    headers: { host: new URL(url).host, 'content-length': '2' },
  });
  expect(receiver.connectionCount).toBe(2);
});

test('a certificate must be trusted, whatever the environment says, and be for the name', async () => {
  const certificate = certificateFor('receiver.test');
  const receiver = await useReceiver(certificate);
  const urlOf = (name) => `https://${name}:${receiver.port}/`;
  vi.stubEnv('NODE_TLS_REJECT_UNAUTHORIZED', '0');
  vi.spyOn(process, 'emitWarning').mockReturnValue();
  expect(await postTo(urlOf('receiver.test')).catch(describeFault)).toMatch(/certificate.*SELF_SIGNED/);

  const { connect } = tls;
  vi.spyOn(tls, 'connect').mockImplementation((options) => connect({ ...options, ca: certificate.cert }));
  expect(await postTo(urlOf('other.test')).catch(describeFault)).toMatch(/certificate.*ALTNAME/);
  expect(receiver.requests).toEqual([]);
  expect((await postTo(urlOf('receiver.test'))).status).toBe(204);
});

test('only the beginning of an endless answer is read', async () => {
  const receiver = await useReceiver();
  receiver.answer = (response) =>
    response.on('drain', () => response.write('x'.repeat(100_000))).write(`a\0${'x'.repeat(100_000)}`);
  expect((await postTo(receiver.url)).beginning).toBe(`a ${'x'.repeat(LIMITS.webhookResponseBytes - 2)}`);
});

test.each([
  ['says nothing', () => undefined],
  [
    'switches protocols',
    (response) => response.writeHead(101, { connection: 'upgrade', upgrade: 'other' }).end(),
  ],
])('a receiver that %s is given up on when the time is over', async (_case, answer) => {
  const [receiver, timer] = [await useReceiver(), new AbortController()];
  receiver.answer = answer;
  const posting = postTo(receiver.url, timer.signal).catch(describeFault);
  await vi.waitUntil(() => receiver.requests.length === 1);
  timer.abort();
  expect(await posting).toMatch(/^No answer came/);
});

test('a status stands when its body breaks off', async () => {
  const receiver = await useReceiver();
  receiver.answer = (response) => response.write('ok', () => response.destroy());
  expect((await postTo(receiver.url)).status).toBe(200);
});

test.each([
  [429, '120', 120],
  [503, 'Tue, 01 Dec 2026 12:01:00 GMT', 60],
  [503, '99999999999', LIMITS.webhookRestSeconds],
  [502, 'soon', 5],
  [500, '120', 0],
])('%i with Retry-After %s rests the endpoint for %i seconds', (status, retryAfter, restSeconds) => {
  const now = new Date('2026-12-01T12:00:00Z');
  expect(judgeAnswer({ status, retryAfter, beginning: '' }, now)).toMatchObject({ restSeconds });
});

test('retries begin within seconds and span three days', () => {
  expect([retryPauseSeconds(1, 0), retryPauseSeconds(1, 1)]).toEqual([4, 6]);
  const pauses = Array.from({ length: LIMITS.webhookAttempts - 1 }, (_, index) =>
    retryPauseSeconds(index + 1, 0.5),
  );
  expect(pauses.reduce((sum, pause) => sum + pause) / 86_400).toBeCloseTo(3, 1);
});
