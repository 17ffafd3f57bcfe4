import { expect, test } from 'vitest';
import { onceATurn } from './once-a-turn';

test('callers in one turn share a look-up for each key', async () => {
  const asked = [];
  const find = onceATurn(async (key) => `${key}${asked.push(key)}`);

  expect(await Promise.all([find('a'), find('b'), find('a')])).toEqual(['a1', 'b2', 'a1']);
});

test('a caller never joins a look-up that has begun', async () => {
  const answers = [];
  const find = onceATurn(() => new Promise((resolve) => answers.push(resolve)));
  const first = find('key');
  await expect.poll(() => answers.length).toBe(1);
  const second = find('key');
  await expect.poll(() => answers.length).toBe(2);
  answers[0]('in force');
  answers[1]('revoked');

  expect([await first, await second]).toEqual(['in force', 'revoked']);
});

test('a failure is not remembered', async () => {
  const outcomes = [() => Promise.reject(new Error('away')), async () => 'back'];
  const find = onceATurn(() => outcomes.shift()());

  await expect(find('key')).rejects.toThrow('away');
  expect(await find('key')).toBe('back');
});
