import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

const STOP_SIGNALS = ['SIGINT', 'SIGTERM'];

/** Runs one step at the project's root. A step that fails or is interrupted ends the whole script. */
export async function run(command, ...parameters) {
  const step = spawn(command, parameters, {
    cwd: ROOT,
    stdio: 'inherit',
    env: {
      ...process.env,
      PATH: [join(ROOT, 'node_modules', '.bin'), process.env.PATH].join(delimiter),
      NEXT_TELEMETRY_DISABLED: '1',
      CHECKPOINT_DISABLE: '1',
    },
  });
  const forward = (signal) => step.kill(signal);
  for (const signal of STOP_SIGNALS) process.on(signal, forward);
  const [exitCode] = await once(step, 'exit');
  for (const signal of STOP_SIGNALS) process.off(signal, forward);
  if (exitCode !== 0 || step.killed) process.exit(exitCode || 1);
}
