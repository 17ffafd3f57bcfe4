import { Command } from 'commander';
import { formatSignIns } from '../sign-in-table';

async function prepareSampleBank(dataFolder: string): Promise<string> {
  const { prepareDemo } = await import('@/lib/demo/prepare-demo');
  const { signIns } = await prepareDemo((step) => console.log(step));
  const { stageSftp } = await import('@/lib/demo/stage-sftp');
  const sftp = await stageSftp(dataFolder);
  const advice = ['Sign in as any of these people:', formatSignIns(signIns), sftp, 'Press Ctrl-C to stop.'];
  return advice.filter((paragraph) => paragraph !== null).join('\n\n');
}

export function demoCommand(): Command {
  return new Command('demo').description('Serve a sandbox with a sample bank').action(async () => {
    // A line for every request would scroll the sign-ins out of sight.
    process.env.LOG_LEVEL ??= 'warn';
    const { runServer } = await import('../run-server');
    await runServer({ purpose: 'demo', worker: true, prepare: prepareSampleBank });
  });
}
