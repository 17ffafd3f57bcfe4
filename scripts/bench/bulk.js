import { strict as assert } from 'node:assert';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { from as copyFrom } from 'pg-copy-streams';
import { DAYS } from './bank.js';
import { checksOf, issueFileOf, itemsOf, linesOf, presentmentFileOf, referenceOf } from './checks.js';
import { addPresentmentFile } from './history.js';
import { secondsOf } from './timing.js';

async function timeSettled(bank, work) {
  await bank.settle();
  return secondsOf(work);
}

function timeCopy(bank, target, text) {
  return timeSettled(bank, () =>
    pipeline(Readable.from([text]), bank.database.query(copyFrom(`COPY ${target} FROM STDIN`))),
  );
}

/** `twin` has as many accounts as `client`, and takes the baseline's rows. */
export async function measureUpload(bank, { client, twin }, count) {
  const rows = linesOf(checksOf(twin, count), ({ account, serial, amountCents, payee }) =>
    [account.id, serial, 'issued', 't', amountCents, DAYS.issued, payee, twin.id].join('\t'),
  );
  const columns = 'account_id, serial, state, was_issued, amount_cents, issue_date, payee, origin_file_id';
  const copySeconds = await timeCopy(bank, `issued_checks (${columns})`, rows);
  const file = issueFileOf(checksOf(client, count));
  const seconds = await timeSettled(bank, () => bank.upload(client, 'checks.csv', file, count));
  return { count, seconds, copySeconds };
}

/** Presents what `measureUpload` issued. */
export async function measureMatch(bank, { client, twin }, count) {
  const fileId = await addPresentmentFile(bank);
  const rows = linesOf(itemsOf(twin, count).items, ({ account, serial, amountCents }, index) =>
    [
      fileId,
      index + 1,
      index + 2,
      account.id,
      serial,
      amountCents,
      referenceOf(index),
      'matched',
      DAYS.posted,
      DAYS.posted,
    ].join('\t'),
  );
  const columns =
    'file_id, position, line, account_id, serial, amount_cents, reference, disposition, posted_date, booked_date';
  const copySeconds = await timeCopy(bank, `paid_items (${columns})`, rows);

  const { items, exceptionCount } = itemsOf(client, count);
  const file = presentmentFileOf(items);
  const seconds = await timeSettled(bank, async () => {
    assert.equal((await bank.present('paid.csv', file, count)).exceptionCount, exceptionCount);
  });
  return { count, seconds, copySeconds };
}
