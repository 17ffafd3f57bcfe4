import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { watchSession } from './watch-session';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const pass = (minutes) => vi.advanceTimersByTimeAsync(minutes * 60_000);

/** A page, watching a server whose idle time-out is 30 minutes. */
function openPage() {
  const page = { seenAt: Date.now(), reports: 0, warned: false, ended: false };
  const watch = watchSession({
    async ask(method) {
      const secondsLeft = () => 1800 - (Date.now() - page.seenAt) / 1000;
      if (secondsLeft() <= 0) return { failure: { code: 'unauthenticated', message: '', fields: {} } };
      if (method === 'PUT') Object.assign(page, { seenAt: Date.now(), reports: page.reports + 1 });
      return { answer: { secondsLeft: secondsLeft(), renewable: true } };
    },
    onWarning: (timeLeft) => (page.warned = timeLeft !== null),
    onEnd: () => (page.ended = true),
  });
  return Object.assign(page, watch);
}

test('a page left alone warns, and then ends', async () => {
  const page = openPage();
  await pass(27);
  expect(page).toMatchObject({ warned: false, ended: false });
  await pass(2);
  expect(page).toMatchObject({ warned: true, ended: false });
  await pass(2);
  expect(page).toMatchObject({ ended: true, reports: 1 });
});

test('a key clears the warning, and many keys make one report', async () => {
  const page = openPage();
  await pass(29);
  for (let key = 0; key < 20; key++) page.noteInput();
  await pass(0.5);
  expect(page).toMatchObject({ warned: false, reports: 2 });
});

test('work in another tab keeps this one open', async () => {
  const page = openPage();
  await pass(20);
  page.seenAt = Date.now();
  await pass(20);
  expect(page).toMatchObject({ warned: false, ended: false });
});
