import { defineConfig } from 'vitest/config';
import { ROOT } from '../run.js';

// Apart from `npm test`, because installing the package needs a registry.
export default defineConfig({
  root: ROOT,
  resolve: { alias: { '@': ROOT } },
  test: { include: ['scripts/test-package/*.check.js'], testTimeout: 600_000, hookTimeout: 900_000 },
});
