import { strict as assert } from 'node:assert';
import { millisecondsOf, percentile, secondsOf } from './timing.js';

const CALLERS = 20;
const [WARM_UP_CALLS, TIMED_CALLS] = [2000, 5000];

/** Each caller asks again as soon as it has its answer. */
async function callAtOnce(count, call) {
  const times = [];
  let asked = 0;
  const caller = async () => {
    while (asked < count) times.push(await millisecondsOf(() => call(asked++)));
  };
  const seconds = await secondsOf(() => Promise.all(Array.from({ length: CALLERS }, caller)));
  return { p50Ms: percentile(times, 50), p99Ms: percentile(times, 99), perSecond: count / seconds };
}

/** Inquiries about checks from all over the register: good ones, stale ones and ones already paid. */
export async function measureTeller(bank) {
  const checks = await bank.query(`
    SELECT account.number AS account, serial::text, amount_cents::integer AS "amountCents", presence
    FROM (SELECT * FROM issued_checks ORDER BY hashint8(id) LIMIT ${WARM_UP_CALLS + TIMED_CALLS}) known
    JOIN accounts account ON account.id = known.account_id ORDER BY hashint8(known.id)`);
  const inquireFrom = (first) => async (index) => {
    const { presence, ...check } = checks[(first + index) % checks.length];
    const { reasons } = await bank.api('/teller/verifications', check);
    assert.equal(reasons.includes('duplicate_paid'), presence !== 'none');
  };
  await callAtOnce(WARM_UP_CALLS, inquireFrom(0));
  return callAtOnce(TIMED_CALLS, inquireFrom(WARM_UP_CALLS));
}
