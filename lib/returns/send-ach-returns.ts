import type { Bank } from '@/lib/bank/get-bank';
import { invariant } from '@/lib/core/errors';
import { dateIn, instantIn } from '@/lib/core/time-zone';
import { db } from '@/lib/db/client';
import { RETURN_REASONS } from '@/lib/exceptions/vocabulary';
import { ACH_FILE_TOTAL_CENTS, ACH_FILES_PER_DAY } from '@/lib/formats/nacha/write-file';
import { readField } from '@/lib/formats/fixed-record';
import { ENTRY } from '@/lib/formats/nacha/entry-records';
import { withoutCheckDigit } from '@/lib/formats/nacha/routing';
import {
  achReturnCode,
  findAchReturnObstacle,
  writeAchReturnFile,
} from '@/lib/formats/nacha/write-return-file';
import type { Outcome } from './final-outcomes';
import {
  creationStamp,
  type Day,
  type Dispatch,
  EXCHANGE_ZONE,
  keepOutgoingFile,
} from './keep-outgoing-file';

interface Return {
  outcome: Outcome;
  records: string[];
  code: string;
}

function toReturn(outcome: Outcome): Return {
  const { achEntry } = outcome.item;
  const reason = RETURN_REASONS.ach.find((each) => each === outcome.returnReason);
  invariant(achEntry && reason, 'an ACH return has its entry, and a reason that ACH knows');
  return { outcome, records: achEntry.records, code: achReturnCode(reason, achEntry) };
}

/** The routing number that the entry was addressed to, if it is one of the bank's, and otherwise the main one. */
function returningRouting(bank: Bank, { records: [, entry = ''] }: Return): string {
  const addressed = readField(entry, ENTRY.fields.receivingBank);
  return (
    bank.otherRoutingNumbers.find((routing) => withoutCheckDigit(routing) === addressed) ?? bank.routingNumber
  );
}

function* inFiles(returns: readonly Return[]): Generator<Return[]> {
  let [file, totalCents]: [Return[], bigint] = [[], 0n];
  for (const each of returns) {
    if (totalCents + each.outcome.amountCents > ACH_FILE_TOTAL_CENTS) {
      yield file;
      [file, totalCents] = [[], 0n];
    }
    file.push(each);
    totalCents += each.outcome.amountCents;
  }
  if (file.length > 0) yield file;
}

/** Traces run on from the last file. The ID modifier goes by the day of writing, which catching up can differ from. */
async function keepReturnFile(day: Day, bankRouting: string, returns: readonly Return[]): Promise<string> {
  const { bank, now } = day;
  const earlier = { kind: 'ach_returns' } as const;
  const { _sum } = await db().outgoingFile.aggregate({ where: earlier, _sum: { itemCount: true } });
  const midnight = instantIn(EXCHANGE_ZONE, dateIn(EXCHANGE_ZONE, now), '00:00');
  const writtenToday = await db().outgoingFile.count({ where: { ...earlier, createdAt: { gte: midnight } } });
  return keepOutgoingFile('ach_returns', day, {
    outcomes: returns.map(({ outcome }) => outcome),
    write: () =>
      writeAchReturnFile(returns, {
        bankRouting,
        bankName: bank.name,
        destinationRouting: bank.achOperatorRoutingNumber ?? bank.routingNumber,
        ...creationStamp(now),
        fileNumber: (writtenToday % ACH_FILES_PER_DAY) + 1,
        firstTraceSequence: (_sum.itemCount ?? 0) + 1,
      }),
  });
}

/** Puts the returned ACH entries among some outcomes into NACHA files, where one can carry them. */
export async function sendAchReturns(day: Day, outcomes: readonly Outcome[]): Promise<Dispatch[]> {
  const dispatches: Dispatch[] = [];
  const returns: Return[] = [];
  for (const outcome of outcomes) {
    if (outcome.kind !== 'ach' || outcome.decision !== 'return') continue;
    const each = toReturn(outcome);
    const obstacle = findAchReturnObstacle(each.records);
    if (obstacle) dispatches.push({ exceptionId: outcome.id, code: each.code, obstacle });
    else returns.push(each);
  }
  for (const routing of new Set([day.bank.routingNumber, ...day.bank.otherRoutingNumbers])) {
    for (const file of inFiles(returns.filter((each) => returningRouting(day.bank, each) === routing))) {
      const fileName = await keepReturnFile(day, routing, file);
      dispatches.push(...file.map(({ outcome, code }) => ({ exceptionId: outcome.id, code, fileName })));
    }
  }
  return dispatches;
}
