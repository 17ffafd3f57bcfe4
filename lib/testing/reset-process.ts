import { afterAll, vi } from 'vitest';
import { log } from '@/lib/core/log';
import { optimiseWasmLater } from '@/lib/core/optimise-wasm-later';
import { processWideValues } from '@/lib/core/process-wide';

// Test files take turns in one process, so that the product is loaded once. This runs before each of them.
const environment = { ...process.env };
const { level } = log;
optimiseWasmLater();

afterAll(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
  vi.unstubAllEnvs();
  for (const name of Object.keys(process.env)) Reflect.deleteProperty(process.env, name);
  Object.assign(process.env, environment);
  log.level = level;
  processWideValues.clear();
});
