#!/usr/bin/env node
import { existsSync } from 'node:fs';

const bundle = new URL('../dist/main.js', import.meta.url);

if (existsSync(bundle)) {
  const { main } = await import(bundle.href);
  await main(process.argv);
} else {
  console.error('Positive Pay is not built yet: run "npm run build" first.');
  process.exitCode = 1;
}
