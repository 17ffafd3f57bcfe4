// Runs the command line from a checkout, after installing and building whatever is out of date.
import { ensureBuilt, ensureInstalled } from './prepare.js';

const PARENT_CHECK_MILLISECONDS = 200;

// npm cannot pass on the signal that kills it, and the server must not outlive it holding the port.
const npmPid = process.ppid;
const parentCheck = setInterval(() => {
  if (process.ppid === npmPid) return;
  clearInterval(parentCheck);
  process.kill(process.pid, 'SIGTERM');
}, PARENT_CHECK_MILLISECONDS).unref();

await ensureInstalled();
await ensureBuilt();
await import('../bin/positive-pay.js');
