import type { CalendarDate } from '@/lib/core/dates';
import type { Cents } from '@/lib/core/money';
import type { SampleAccount } from '../sample-bank/accounts';
import type { Random } from './random';

export interface Check {
  account: string;
  serial: number;
  amountCents: Cents;
  issueDate: CalendarDate;
  payee: string;
}

export interface KnownCheck extends Check {
  id: string;
  status: 'issued' | 'void' | 'stopped' | 'paid';
  /** When its payee deposits it. Null if that never happens. */
  depositDate: CalendarDate | null;
  /** Uploaded, voided or stopped since this morning, which only a visitor does. */
  changedToday: boolean;
}

/** Issued by that day, and to be deposited after it. */
export function isInTheMail({ status, issueDate, depositDate }: KnownCheck, day: CalendarDate): boolean {
  return status === 'issued' && issueDate <= day && depositDate !== null && depositDate > day;
}

type Wanted = (check: KnownCheck) => boolean;

/** An account's checks while a day is planned. A check that is taken is gone, so none plays two parts. */
export class Checkbook {
  #nextSerial: number;
  #checks: readonly KnownCheck[];

  constructor(
    readonly account: SampleAccount,
    nextSerial = account.firstSerial,
    checks: readonly KnownCheck[] = [],
  ) {
    this.#nextSerial = nextSerial;
    this.#checks = checks;
  }

  get nextSerial(): number {
    return this.#nextSerial;
  }

  write(random: Random, issueDate: CalendarDate): Check {
    const [payee, leastDollars, mostDollars] = random.pick(this.account.vendors);
    const dollars = random.skewedBetween(leastDollars, mostDollars);
    const amountCents = dollars * 100 + (random.chance(0.2) ? 0 : random.between(0, 99));
    return { account: this.account.number, serial: this.#nextSerial++, amountCents, issueDate, payee };
  }

  writeMany(random: Random, issueDate: CalendarDate, count: number): Check[] {
    return Array.from({ length: count }, () => this.write(random, issueDate));
  }

  takeAll(wanted: Wanted): KnownCheck[] {
    const taken = this.#checks.filter(wanted);
    this.#checks = this.#checks.filter((check) => !wanted(check));
    return taken;
  }

  /** Up to `count`, by chance. */
  take(random: Random, count: number, wanted: Wanted): KnownCheck[] {
    const chosen = random.sample(this.#checks.filter(wanted), count);
    return this.takeAll((check) => chosen.includes(check));
  }
}
