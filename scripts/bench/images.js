import { strict as assert } from 'node:assert';
import { cashLetter } from '@/lib/testing/cash-letter';
import { DAYS } from './bank.js';
import { checksOf, issueFileOf } from './checks.js';
import { secondsOf } from './timing.js';

/** Drawing a check takes far longer than loading it, so a long file repeats the pictures of a short one. */
const [CASH_LETTER_ITEMS, ITEMS_READ, ITEMS_TO_WARM_UP] = [20_000, 120, 24];

async function timeCashLetter(bank, name, count, { checkService, reusesPictures }) {
  const client = await bank.openClient(name, 1, { checkService });
  const checks = [...checksOf(client, count)];
  await bank.upload(client, 'checks.csv', issueFileOf(checks), count);
  const file = await cashLetter(client.accounts[0].number, checks, DAYS.posted, { reusesPictures });
  let exceptionCount;
  const seconds = await secondsOf(async () => {
    ({ exceptionCount } = await bank.present(`${name}.x937`, file, count));
  });
  return { count, seconds, exceptionCount, megabytes: file.length / 2 ** 20 };
}

export async function measureCashLetter(bank, scale) {
  const count = Math.ceil(CASH_LETTER_ITEMS * scale);
  const measured = await timeCashLetter(bank, 'images', count, {
    checkService: 'standard',
    reusesPictures: true,
  });
  assert.equal(measured.exceptionCount, 0);
  return measured;
}

/** From the request until every payee is read. A first file starts the engines. */
export async function measureReading(bank) {
  async function timeWith(workers) {
    await timeCashLetter(bank, `warm-${workers}`, ITEMS_TO_WARM_UP * workers, { checkService: 'payee' });
    return timeCashLetter(bank, `read-${workers}`, ITEMS_READ, { checkService: 'payee' });
  }
  const oneWorker = await timeWith(1);
  const second = bank.installation.start(['worker']);
  const twoWorkers = await timeWith(2);
  await second.stop();
  return { oneWorker, twoWorkers };
}
