import { expect, test } from 'vitest';
import { createEnginePool } from './engine-pool';

function poolOf(options = {}) {
  const engines = [];
  const start = async () => {
    const engine = { stopped: false, read: async () => [], stop: async () => void (engine.stopped = true) };
    engines.push(engine);
    return engine;
  };
  return {
    engines,
    pool: createEnginePool({ start, size: 2, idleSeconds: 60, workSeconds: 60, ...options }),
  };
}

test('much work shares a few engines, and stopping lets it finish', async () => {
  const { engines, pool } = poolOf();
  const results = Promise.all(
    [1, 2, 3, 4, 5].map((number) => pool.use(async (engine) => !engine.stopped && number)),
  );
  await pool.stop();
  expect(await results).toEqual([1, 2, 3, 4, 5]);
  expect(engines.map((engine) => engine.stopped)).toEqual([true, true]);
});

test('an idle engine goes away', async () => {
  const { engines, pool } = poolOf({ idleSeconds: 0.01 });
  await pool.use(async () => 'read');
  await expect.poll(() => engines[0].stopped).toBe(true);
});

test('stuck work gives null, and the next gets a new engine', async () => {
  const { engines, pool } = poolOf({ size: 1, workSeconds: 0.01 });
  const results = await Promise.all([pool.use(() => new Promise(() => {})), pool.use(async () => 'read')]);
  expect(results).toEqual([null, 'read']);
  expect(engines.map((engine) => engine.stopped)).toEqual([true, false]);
  await pool.stop();
});

test('an engine that fails is stopped', async () => {
  const { engines, pool } = poolOf();
  await expect(pool.use(() => Promise.reject(new Error('crashed')))).rejects.toThrow('crashed');
  expect(engines[0].stopped).toBe(true);
});

test('an engine that cannot start holds up no later work', async () => {
  const { pool } = poolOf({ size: 1, start: () => Promise.reject(new Error('no model')) });
  const results = await Promise.allSettled([pool.use(async () => 1), pool.use(async () => 2)]);
  expect(results.map((result) => result.reason.message)).toEqual(['no model', 'no model']);
});
