import type { Actor } from '@/lib/access/actor';
import type { Bank } from '@/lib/bank/get-bank';
import { findAccount } from '@/lib/clients/find-account';
import { previousBankingDay } from '@/lib/core/banking-calendar';
import type { CalendarDate } from '@/lib/core/dates';
import { deadlineFor } from '@/lib/core/deadline';
import { conflict, notFound } from '@/lib/core/errors';
import { clockTimeIn, dateIn } from '@/lib/core/time-zone';
import { currentTime } from '@/lib/db/clock';
import { write828 } from '@/lib/formats/x12/828/write-828';
import { agreedParty } from '@/lib/formats/x12/interchange-writer';
import { requireDemo } from './require-demo';
import { ACCOUNTS, type SampleAccount } from './sample-bank/accounts';
import { type SampleFileOffer, sampleFilesFor } from './sample-files';
import { repeatedRows, withTypingErrors } from './simulation/check-runs';
import type { Check } from './simulation/checkbook';
import { forgottenRun } from './simulation/forgotten-run';
import { planExtraAch } from './simulation/plan-ach';
import { planExtraPresentment } from './simulation/plan-presentment';
import { openExceptionsOf } from './simulation/plan-review';
import { Random } from './simulation/random';
import { type Checkbooks, readCheckbooks } from './simulation/read-checkbooks';
import { writeSampleAchFile } from './simulation/write-ach-file';
import { writeSampleCashLetter } from './simulation/write-cash-letter';
import { writeIssueFile, writeRegisterReport, type WrittenFile } from './simulation/write-files';

const CHECKS_IN_A_RUN = 8;

interface Present {
  visitor: Actor;
  bank: Bank;
  now: Date;
  today: CalendarDate;
  checkbooks: Checkbooks;
}

function newChecks({ checkbooks, today }: Present, account: SampleAccount): Check[] {
  const checkbook = checkbooks(account);
  return checkbook.writeMany(new Random('sample run', checkbook.nextSerial), today, CHECKS_IN_A_RUN);
}

/** Yesterday, unless its items would now be late. */
function timelyPostedDate({ bank, now, today }: Present): CalendarDate {
  const yesterday = previousBankingDay(bank, today);
  return deadlineFor(bank, bank.cutoffTime, yesterday, now).late ? today : yesterday;
}

/** Each run has an account to itself, so that it keeps its promise whichever is uploaded first. */
const WRITERS: Record<SampleFileOffer['id'], (present: Present) => WrittenFile | Promise<WrittenFile>> = {
  'clean-run': (present) =>
    writeIssueFile(`clean-run-${present.today}`, newChecks(present, ACCOUNTS.payables)),

  'run-with-duplicates': (present) =>
    writeIssueFile(`run-with-duplicates-${present.today}`, [
      ...repeatedRows(
        present.checkbooks(ACCOUNTS.subcontractors),
        new Random('sample repeats', present.today),
      ),
      ...newChecks(present, ACCOUNTS.subcontractors),
    ]),

  'run-with-errors': (present) =>
    writeIssueFile(`run-with-errors-${present.today}`, withTypingErrors(newChecks(present, ACCOUNTS.fleet))),

  'own-layout': (present) =>
    writeRegisterReport(`check-register-${present.today}`, newChecks(present, ACCOUNTS.fleet)),

  'edi-run'(present) {
    const { bank, now, today, checkbooks } = present;
    const { routingNumber } = bank;
    const envelope = {
      ...{ sender: agreedParty('FLEET'), receiver: agreedParty(routingNumber) },
      ...{ date: today, time: clockTimeIn(bank.timeZone, now), isTest: false },
      // It rises with each run that loads, so that no sample repeats an interchange.
      controlNumber: checkbooks(ACCOUNTS.fleet).nextSerial,
    };
    const checks = newChecks(present, ACCOUNTS.fleet);
    return {
      name: `check-run-${today}.edi`,
      bytes: write828(envelope, { routingNumber, account: ACCOUNTS.fleet.number, checks }),
    };
  },

  async 'forgotten-run'({ visitor, today }) {
    const open = await openExceptionsOf(visitor);
    const checks = forgottenRun(open.filter(({ account }) => account === ACCOUNTS.payables.number));
    if (checks.length === 0) {
      throw conflict(
        'nothing_forgotten',
        'No forgotten check is waiting. The next banking morning brings some.',
      );
    }
    return writeIssueFile(`forgotten-run-${today}`, checks);
  },

  async presentment(present) {
    const postedDate = timelyPostedDate(present);
    const presentment = await planExtraPresentment(present.checkbooks, postedDate);
    return writeSampleCashLetter(`presented-${postedDate}-extra`, presentment);
  },

  async 'ach-file'(present) {
    const postedDate = timelyPostedDate(present);
    return writeSampleAchFile(`ach-${postedDate}-extra`, await planExtraAch(present.checkbooks, postedDate));
  },
};

/** Written from the bank as it stands, so that a sample can be fetched and uploaded again and again. */
export async function writeSampleFile(visitor: Actor, id: string): Promise<WrittenFile> {
  const bank = await requireDemo();
  const offer = sampleFilesFor(visitor).find((offered) => offered.id === id);
  if (!offer) throw notFound('sample file');
  // The samples hold the main client's checks, which another client's user may not see.
  await findAccount(visitor, ACCOUNTS.payables.number);

  const now = await currentTime();
  const today = dateIn(bank.timeZone, now);
  return WRITERS[offer.id]({ visitor, bank, now, today, checkbooks: await readCheckbooks(today) });
}
