import { strict as assert } from 'node:assert';
import { setTimeout as sleep } from 'node:timers/promises';
import { DAYS } from './bank.js';
import { checksOf, issueFileOf } from './checks.js';
import { millisecondsOf, percentile, secondsOf } from './timing.js';

const SMALL_FILE_ROWS = 100;
const BETWEEN_PAGES_MILLISECONDS = 200;
const POLL_MILLISECONDS = 50;

/** Earlier than any other account's. It is 15:00 in UTC. */
export const EARLY_CUTOFF = '09:00';

async function until(bank, condition) {
  while (!(await bank.query(`SELECT ${condition} AS holds`))[0].holds) await sleep(POLL_MILLISECONDS);
}

/** The clock is moved in its table, so that the worker has to notice by itself, as on a real day. */
async function passEarlyCutoff(bank) {
  const cutoff = `'${DAYS.today}T15:00:00Z'`;
  const anyDue = `EXISTS (SELECT FROM exceptions WHERE closed_at IS NULL AND deadline <= ${cutoff})`;
  assert((await bank.query(`SELECT ${anyDue} AS due`))[0].due, 'the cutoff has exceptions to close');
  await bank.query(`UPDATE bank SET sandbox_now = ${cutoff}`);
  await until(bank, `NOT ${anyDue}`);
}

/** What everyone else meets while one client's large file loads. */
export async function measureBusy(bank, read, count) {
  const [sender, neighbour] = [await bank.openClient('Busy', 10), await bank.openClient('Neighbour', 1)];
  const largeFile = issueFileOf(checksOf(sender, count));
  const sendSmallFile = (firstSerial) => {
    const file = issueFileOf(checksOf(neighbour, SMALL_FILE_ROWS, firstSerial));
    return secondsOf(() => bank.upload(neighbour, 'small.csv', file, SMALL_FILE_ROWS));
  };
  await bank.settle();
  const idleSmallFileSeconds = await sendSmallFile(1);

  let isLoading = true;
  const times = [];
  const load = () => bank.upload(sender, 'large.csv', largeFile, count).finally(() => (isLoading = false));
  async function readPages() {
    for (; isLoading; await sleep(BETWEEN_PAGES_MILLISECONDS)) {
      times.push(await millisecondsOf(() => read('/exceptions')));
    }
  }
  async function carryOn() {
    await until(
      bank,
      `EXISTS (SELECT FROM file_progress JOIN issue_files ON id = file_id WHERE client_id = '${sender.id}')`,
    );
    const smallFileSeconds = await sendSmallFile(1 + SMALL_FILE_ROWS);
    const cutoffSeconds = await secondsOf(() => passEarlyCutoff(bank));
    return { smallFileSeconds, cutoffSeconds, finishedFirst: isLoading };
  }
  const [, , others] = await Promise.all([load(), readPages(), carryOn()]);
  return { p95Ms: percentile(times, 95), idleSmallFileSeconds, ...others };
}
