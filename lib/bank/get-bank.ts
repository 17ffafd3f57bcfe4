import type { BankingCalendar } from '@/lib/core/banking-calendar';
import { fromUtcMidnight } from '@/lib/core/dates';
import { invariant } from '@/lib/core/errors';
import type { ClockTime } from '@/lib/core/time-zone';
import { db } from '@/lib/db/client';
import type { BankMode, X9Encoding, X9Framing } from '@/lib/db/generated/enums';
import { type ExpectedFile, expectedFilesSchema } from './expected-files';

export interface Bank extends BankingCalendar {
  name: string;
  routingNumber: string;
  otherRoutingNumbers: string[];
  accentColor: string | null;
  cutoffTime: ClockTime;
  mode: BankMode;
  reviewsPayees: boolean;
  paidCheckCodes: string[];
  serialLeadsOnUs: boolean;
  returnRoutingNumber: string | null;
  achOperatorRoutingNumber: string | null;
  intuitBankId: string | null;
  returnEncoding: X9Encoding;
  returnFraming: X9Framing;
  expectedFiles: ExpectedFile[];
  /** Set while a sandbox's clock stands still. */
  sandboxNow: Date | null;
}

/** Null until the bank has been set up. */
export async function findBank(): Promise<Bank | null> {
  const bank = await db().bank.findFirst({ omit: { id: true } });
  return (
    bank && {
      ...bank,
      closedDays: bank.closedDays.map(fromUtcMidnight),
      expectedFiles: expectedFilesSchema.parse(bank.expectedFiles),
    }
  );
}

export async function getBank(): Promise<Bank> {
  const bank = await findBank();
  invariant(bank, 'the bank exists before anyone acts in it');
  return bank;
}
