import { ONLINE_BILLERS, type Originator, ORIGINATORS, STRANGERS } from '../sample-bank/originators';
import { type SampleEntry, usualEntry } from './ach-entry';
import { isInTheMail, type KnownCheck } from './checkbook';
import type { Scene } from './mishaps';
import { Random } from './random';

type AchScene = Omit<Scene, 'isDue'>;

/** The entries of one thing out of the routine. There are none when the account has no check to suit. */
export type AchEvent = (scene: AchScene) => SampleEntry[];

/** The ACH rules let no larger check be converted. */
const LARGEST_CONVERTED_CENTS = 2_500_000;
const COMPANY_NAME_CHARACTERS = 16;

/** Only one check in five is ever paid by conversion, so that any other paid check was paid as paper. */
function goesToLockbox({ serial }: KnownCheck): boolean {
  return serial % 5 === 0;
}

function inventCompanyId(random: Random): string {
  return `1991${random.between(100_000, 999_999)}`;
}

function from(originator: Originator): AchEvent {
  return ({ checkbook, random }) => [usualEntry(checkbook.account, originator, random)];
}

function fromOneOf(names: readonly string[], secCode: string, description: string): AchEvent {
  return (scene) =>
    from({
      companyName: scene.random.pick(names),
      companyId: inventCompanyId(scene.random),
      secCode,
      description,
      direction: 'debit',
      dollars: [250, 1900],
    })(scene);
}

function convertOne({ checkbook, random }: AchScene, wanted: (check: KnownCheck) => boolean): SampleEntry[] {
  return checkbook
    .take(random, 1, (check) => check.amountCents <= LARGEST_CONVERTED_CENTS && wanted(check))
    .map(({ account, serial, amountCents, payee }) => ({
      account,
      serial,
      amountCents,
      companyName: payee.toUpperCase().slice(0, COMPANY_NAME_CHARACTERS),
      companyId: inventCompanyId(new Random('company', payee)),
      secCode: 'ARC',
      description: 'CHECK PYMT',
      direction: 'debit',
    }));
}

export const ACH_EVENTS = {
  unknownOriginator: fromOneOf(STRANGERS, 'CCD', 'SERVICES'),

  onlineDebit: fromOneOf(ONLINE_BILLERS, 'WEB', 'ONLINE PMT'),

  overMaximum: from({ ...ORIGINATORS.electricity, dollars: [3200, 4100] }),

  impostor: (scene) => from({ ...ORIGINATORS.insurance, companyId: inventCompanyId(scene.random) })(scene),

  cancelledSubscription: from(ORIGINATORS.formerSubscription),

  convertedCheck: (scene) =>
    convertOne(scene, (check) => goesToLockbox(check) && isInTheMail(check, scene.postedDate)),

  paidBothWays: (scene) => convertOne(scene, (check) => !goesToLockbox(check) && check.status === 'paid'),

  prenote: (scene) => from(ORIGINATORS.newPensionPlan)(scene).map((entry) => ({ ...entry, isPrenote: true })),

  taxPayment: from(ORIGINATORS.payrollTax),

  customerPayment: from(ORIGINATORS.developer),

  paymentFromAbroad: from(ORIGINATORS.canadianCustomer),
} satisfies Record<string, AchEvent>;
