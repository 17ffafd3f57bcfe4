import { clockTimeIn, dateIn } from '@/lib/core/time-zone';
import { requireWidth } from '@/lib/formats/statements/requirements';
import {
  byDate,
  type Days,
  type Statement,
  type StatementDay,
  type StatementText,
} from '@/lib/formats/statements/statement';
import { lines, yymmdd } from '@/lib/formats/statements/text';
import { DOLLARS } from './group';
import {
  ACCOUNT_IDENTIFIER,
  ACCOUNT_TRAILER,
  FILE_HEADER,
  FILE_TRAILER,
  GROUP_HEADER,
  GROUP_TRAILER,
  type RecordLayout,
  TRANSACTION_DETAIL,
} from './records';
import { FIELD_CHARACTERS, RECORD_LENGTH, toField, toLines, toLinesWithText } from './write-record';

const VERSION = 2;
const UPDATE = 1;
const FINAL_PREVIOUS_DAY = 2;
const INTERIM_SAME_DAY = 3;

/** The total and the count of an account, a group or the file. What one counts, those around it count too. */
class Controls {
  private totalCents = 0n;
  private recordCount = 0;

  constructor(private readonly outer?: Controls) {}

  write(records: readonly string[], amountCents = 0n): string {
    this.totalCents += amountCents;
    this.recordCount += records.length;
    return (
      this.outer?.write(records, amountCents) ??
      lines(...records.map((record) => record.padEnd(RECORD_LENGTH)))
    );
  }

  /** A trailer counts itself. */
  close(trailer: RecordLayout, ...partCount: number[]): string {
    return this.write(toLines(trailer, [this.totalCents, ...partCount, this.recordCount + 1]));
  }
}

async function* account(day: StatementDay, controls: Controls): StatementText {
  const summaries = day.balances.map(({ typeCode, amountCents, itemCount }) =>
    [typeCode, amountCents, itemCount, ''].join(),
  );
  yield controls.write(
    toLines(ACCOUNT_IDENTIFIER, [
      day.account.number,
      day.currency,
      ...(summaries.length > 0 ? summaries : [',,,']),
    ]),
    day.balances.reduce((sum, { amountCents }) => sum + BigInt(amountCents ?? 0), 0n),
  );
  for await (const { typeCode, direction, amountCents, ...entry } of day.entries()) {
    const parts = [
      `${typeCode},${direction === null && amountCents === 0 ? '' : amountCents},`,
      requireWidth(day, 'bank reference', toField(entry.bankReference), FIELD_CHARACTERS),
      requireWidth(day, 'customer reference', toField(entry.customerReference), FIELD_CHARACTERS),
    ];
    yield controls.write(toLinesWithText(TRANSACTION_DETAIL, parts, entry.text), BigInt(amountCents));
  }
  yield controls.close(ACCOUNT_TRAILER);
}

async function* group({ bank }: Statement, days: Days, controls: Controls): StatementText {
  const [{ date, time, isClosed }] = days;
  const asOf = [yymmdd(date), time?.replace(':', '') ?? ''];
  const modifier = isClosed ? FINAL_PREVIOUS_DAY : INTERIM_SAME_DAY;
  yield controls.write(toLines(GROUP_HEADER, ['', bank.routingNumber, UPDATE, ...asOf, DOLLARS, modifier]));
  for (const day of days) yield* account(day, new Controls(controls));
  yield controls.close(GROUP_TRAILER, days.length);
}

/** Records of 80 columns, with a group for each day. The core's balances are passed on, and none is added. */
export async function* writeBai2File(statement: Statement, receiver: string): StatementText {
  const { bank, madeAt } = statement;
  const made = [yymmdd(dateIn(bank.timeZone, madeAt)), clockTimeIn(bank.timeZone, madeAt).replace(':', '')];
  // A file's number must be unique within its day, and the second in which it was made serves for that.
  const fileNumber = (Math.floor(madeAt.getTime() / 1000) % 100_000) + 1;
  const groups = byDate(statement, ({ time, isClosed }) => [time, isClosed].join());
  const controls = new Controls();
  yield controls.write(
    toLines(FILE_HEADER, [bank.routingNumber, receiver, ...made, fileNumber, RECORD_LENGTH, '', VERSION]),
  );
  for (const days of groups) yield* group(statement, days, new Controls(controls));
  yield controls.close(FILE_TRAILER, groups.length);
}
