import { Command } from 'commander';
import { formatSignIns } from '../sign-in-table';

async function prepareSampleBank(): Promise<string> {
  const { prepareDemo } = await import('@/lib/demo/prepare-demo');
  const { signIns } = await prepareDemo((step) => console.log(step));
  return `Sign in as any of these people:\n\n${formatSignIns(signIns)}\n\nPress Ctrl-C to stop.`;
}

export function demoCommand(): Command {
  return new Command('demo').description('Serve a sandbox with a sample bank').action(async () => {
    const { runServer } = await import('../run-server');
    await runServer({ purpose: 'demo', worker: true, prepare: prepareSampleBank });
  });
}
