import { ACCOUNTS, type SampleAccount } from '../sample-bank/accounts';
import { ACH_EVENTS, type AchEvent } from './ach-events';
import { type Mishap, MISHAPS } from './mishaps';
import type { Random } from './random';

type Incident = readonly [SampleAccount, Mishap];
export type AchIncident = readonly [SampleAccount, AchEvent];

/** What is out of the routine in one night's files. */
export interface Script {
  checks(random: Random): readonly Incident[];
  ach(random: Random): readonly AchIncident[];
  /** Drawing and reading a check is slow, so only this many come as images, beginning with the incidents. */
  imageCount?: number;
  /** The ACH file is cut short in transfer, and is sent again. */
  achFileBreaksOff?: boolean;
}

const FORGOTTEN_RUN: Incident = [ACCOUNTS.payables, MISHAPS.forgottenRun];

/** With the forgotten run, these raise every reason that a check can have. */
const AT_THE_MAIN_CLIENT: readonly Incident[] = [
  [ACCOUNTS.subcontractors, MISHAPS.raisedAmount],
  [ACCOUNTS.payables, MISHAPS.alteredPayee],
  [ACCOUNTS.payables, MISHAPS.counterfeit],
  [ACCOUNTS.payables, MISHAPS.depositedTwice],
  [ACCOUNTS.fleet, MISHAPS.swappedDigits],
  [ACCOUNTS.payables, MISHAPS.misreadSerial],
  [ACCOUNTS.payables, MISHAPS.voided],
  [ACCOUNTS.subcontractors, MISHAPS.stopped],
  [ACCOUNTS.fleet, MISHAPS.stale],
  [ACCOUNTS.payables, MISHAPS.postDated],
  [ACCOUNTS.payables, MISHAPS.tornCheck],
  [ACCOUNTS.jobSites, MISHAPS.largePurchase],
];

const ELSEWHERE: readonly Incident[] = [
  [ACCOUNTS.bakery, MISHAPS.counterfeit],
  [ACCOUNTS.growers, MISHAPS.swappedDigits],
  [ACCOUNTS.clinics, MISHAPS.alteredPayee],
  [ACCOUNTS.buildings, MISHAPS.raisedAmount],
  [ACCOUNTS.repairs, MISHAPS.largePurchase],
  [ACCOUNTS.bakery, MISHAPS.unknownAccount],
];

/** These raise every reason that an ACH entry can have, and a converted check that is a duplicate. */
const ACH_AT_THE_MAIN_CLIENT: readonly AchIncident[] = [
  [ACCOUNTS.payables, ACH_EVENTS.unknownOriginator],
  [ACCOUNTS.payables, ACH_EVENTS.overMaximum],
  [ACCOUNTS.payables, ACH_EVENTS.onlineDebit],
  [ACCOUNTS.payables, ACH_EVENTS.impostor],
  [ACCOUNTS.payables, ACH_EVENTS.paidBothWays],
];

const OTHER_ACH_TROUBLE: readonly AchIncident[] = [
  [ACCOUNTS.subcontractors, ACH_EVENTS.unknownOriginator],
  [ACCOUNTS.payables, ACH_EVENTS.cancelledSubscription],
  [ACCOUNTS.bakery, ACH_EVENTS.unknownOriginator],
];

const CONVERTED_CHECK: AchIncident = [ACCOUNTS.payables, ACH_EVENTS.convertedCheck];

const HARMLESS_ACH: readonly AchIncident[] = [
  CONVERTED_CHECK,
  [ACCOUNTS.payables, ACH_EVENTS.prenote],
  [ACCOUNTS.subcontractors, ACH_EVENTS.customerPayment],
  [ACCOUNTS.subcontractors, ACH_EVENTS.paymentFromAbroad],
];

/** One for the bank's operator to clear in payee review. */
const HARMLESS_PAYEE: Incident = [ACCOUNTS.clinics, MISHAPS.fullerPayee];

const ORDINARY: Script = {
  checks: (random) => [
    ...random.sample([...AT_THE_MAIN_CLIENT, ...ELSEWHERE], random.between(0, 2)),
    ...(random.chance(0.1) ? [FORGOTTEN_RUN] : []),
  ],
  ach: (random) => [
    ...(random.chance(0.25) ? [random.pick([...ACH_AT_THE_MAIN_CLIENT, ...OTHER_ACH_TROUBLE])] : []),
    ...(random.chance(0.1) ? [CONVERTED_CHECK] : []),
  ],
};

export const SCRIPTS = {
  /** A whole week of the early history. */
  week: {
    checks: (random) => [
      ...random.sample(AT_THE_MAIN_CLIENT, random.between(2, 5)),
      ...random.sample(ELSEWHERE, 1),
      ...(random.chance(0.2) ? [FORGOTTEN_RUN] : []),
    ],
    ach: (random) => [random.pick([...ACH_AT_THE_MAIN_CLIENT, ...OTHER_ACH_TROUBLE]), CONVERTED_CHECK],
  },

  /** A day of the recent history. */
  ordinary: ORDINARY,

  /** The morning before a visitor's, which leaves corrections for the operator. */
  eve: {
    ...ORDINARY,
    checks: () => [
      [ACCOUNTS.payables, MISHAPS.misreadSerial],
      [ACCOUNTS.buildings, MISHAPS.swappedDigits],
    ],
    achFileBreaksOff: true,
  },

  /** The morning on which a visitor arrives. */
  showcase: {
    checks: () => [
      ...AT_THE_MAIN_CLIENT,
      FORGOTTEN_RUN,
      ...ELSEWHERE,
      HARMLESS_PAYEE,
      [ACCOUNTS.bakery, MISHAPS.heldUp],
    ],
    ach: () => [...ACH_AT_THE_MAIN_CLIENT, ...HARMLESS_ACH],
    imageCount: 25,
  },

  /** Each morning that a visitor moves on to. */
  eventful: {
    checks: (random) => [
      ...random.sample(AT_THE_MAIN_CLIENT, 4),
      FORGOTTEN_RUN,
      ...random.sample(ELSEWHERE, 3),
      HARMLESS_PAYEE,
    ],
    ach: (random) => [random.pick(ACH_AT_THE_MAIN_CLIENT), random.pick(OTHER_ACH_TROUBLE), CONVERTED_CHECK],
    imageCount: 16,
  },
} satisfies Record<string, Script>;
