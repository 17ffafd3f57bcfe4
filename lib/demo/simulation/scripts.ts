import { ACCOUNTS, type SampleAccount } from '../sample-bank/accounts';
import { type Mishap, MISHAPS } from './mishaps';
import type { Random } from './random';

type Incident = readonly [SampleAccount, Mishap];

/** What goes wrong in one presentment. */
export type Script = (random: Random) => readonly Incident[];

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

export const SCRIPTS = {
  /** A day of the history. */
  ordinary: (random) => [
    ...random.sample([...AT_THE_MAIN_CLIENT, ...ELSEWHERE], random.between(0, 2)),
    ...(random.chance(0.1) ? [FORGOTTEN_RUN] : []),
  ],

  /** The morning on which a visitor arrives. */
  showcase: () => [...AT_THE_MAIN_CLIENT, FORGOTTEN_RUN, ...ELSEWHERE],

  /** Each morning that a visitor moves on to. */
  eventful: (random) => [
    ...random.sample(AT_THE_MAIN_CLIENT, 4),
    FORGOTTEN_RUN,
    ...random.sample(ELSEWHERE, 3),
  ],
} satisfies Record<string, Script>;
