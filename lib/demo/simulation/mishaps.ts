import { previousBankingDay } from '@/lib/core/banking-calendar';
import { type CalendarDate, daysBetween } from '@/lib/core/dates';
import type { Cents } from '@/lib/core/money';
import { OPENING_CALENDAR } from '../sample-bank/bank';
import { BIG_TICKET_VENDOR, SHELL_COMPANIES } from '../sample-bank/vendors';
import { type Checkbook, isInTheMail, type KnownCheck } from './checkbook';
import type { Random } from './random';
import type { PresentedCheck } from './write-files';

export interface Scene {
  checkbook: Checkbook;
  random: Random;
  postedDate: CalendarDate;
  /** True for an outstanding check that its payee deposits in time for this presentment. */
  isDue: (check: KnownCheck) => boolean;
}

/** The items by which one thing goes wrong. There are none when the account has no check to suit. */
export type Mishap = (scene: Scene) => PresentedCheck[];

const STALE_AFTER_DAYS = 180;
const FORGOTTEN_CHECKS = 3;
const LARGEST_RAISED_CENTS = 999_999;

/** Turns the 0 in a serial's second place into an 8, as a fleck of ink does. */
const MISREAD_SERIAL_OFFSET = 80_000;

function takeOne({ checkbook, random }: Scene, wanted: (check: KnownCheck) => boolean): KnownCheck[] {
  return checkbook.take(random, 1, wanted);
}

/** A check that is due or, on a quiet day, one that arrives early. */
function takeDeposited(scene: Scene, suits: (check: KnownCheck) => boolean = () => true): KnownCheck[] {
  const { postedDate, isDue } = scene;
  const due = takeOne(scene, (check) => isDue(check) && suits(check));
  return due.length > 0 ? due : takeOne(scene, (check) => isInTheMail(check, postedDate) && suits(check));
}

/** Swaps the first two neighbours that differ, after the leading digit. */
function swapDigits(amountCents: Cents): Cents {
  return Number(String(amountCents).replace(/(?<=\d)(\d)(?!\1)(\d)/, '$2$1'));
}

export const MISHAPS = {
  raisedAmount: (scene) =>
    takeDeposited(scene, ({ amountCents }) => amountCents <= LARGEST_RAISED_CENTS).map((check) => ({
      ...check,
      amountCents: Number(`4${check.amountCents}`),
    })),

  swappedDigits: (scene) =>
    takeDeposited(scene, ({ amountCents }) => swapDigits(amountCents) !== amountCents).map((check) => ({
      ...check,
      amountCents: swapDigits(check.amountCents),
      printed: { amountCents: check.amountCents },
    })),

  misreadSerial: (scene) =>
    takeDeposited(scene).map((check) => ({
      ...check,
      serial: check.serial + MISREAD_SERIAL_OFFSET,
      printed: { serial: String(check.serial) },
    })),

  alteredPayee: (scene) =>
    takeDeposited(scene).map((check) => ({
      ...check,
      payee: `${check.payee} or ${scene.random.pick(SHELL_COMPANIES)}`,
    })),

  fullerPayee: (scene) =>
    takeDeposited(scene).map((check) => ({ ...check, payee: `${check.payee} of Millbrook` })),

  /** A second copy that posted a day earlier, and has only now come out of repair. */
  heldUp: (scene) =>
    takeOne(scene, ({ status }) => status === 'paid').map((check) => ({
      ...check,
      postedDate: previousBankingDay(OPENING_CALENDAR, scene.postedDate),
    })),

  tornCheck: (scene) => takeDeposited(scene).map((check) => ({ ...check, serial: null, payee: '' })),

  depositedTwice: (scene) => takeOne(scene, ({ status }) => status === 'paid'),

  voided: (scene) => takeOne(scene, ({ status }) => status === 'void'),

  stopped: (scene) => takeOne(scene, ({ status }) => status === 'stopped'),

  stale: (scene) =>
    takeOne(
      scene,
      ({ status, issueDate }) =>
        status === 'issued' && daysBetween(issueDate, scene.postedDate) > STALE_AFTER_DAYS,
    ),

  postDated: (scene) =>
    takeOne(scene, ({ status, issueDate }) => status === 'issued' && issueDate > scene.postedDate),

  forgottenRun: ({ checkbook, random, postedDate }) =>
    checkbook.writeMany(random, postedDate, FORGOTTEN_CHECKS),

  counterfeit: ({ checkbook, random }) => [
    {
      account: checkbook.account.number,
      serial: random.between(500_000, 899_999),
      // Just under a round figure, where a forger expects a bank to start looking.
      amountCents: random.pick([250_000, 500_000, 1_000_000]) - random.between(3, 30) * 500,
      payee: random.pick(SHELL_COMPANIES),
    },
  ],

  largePurchase: ({ checkbook, random, postedDate }) => [
    {
      ...checkbook.write(random, postedDate),
      amountCents: (checkbook.account.settings.reverseThresholdCents ?? 0) + random.between(5000, 150_000),
      payee: BIG_TICKET_VENDOR,
    },
  ],

  unknownAccount: ({ checkbook, random }) => [
    {
      account: `${checkbook.account.number.slice(0, -3)}999`,
      serial: random.between(1000, 9999),
      amountCents: random.between(5000, 250_000),
      payee: random.pick(checkbook.account.vendors)[0],
    },
  ],
} satisfies Record<string, Mishap>;
