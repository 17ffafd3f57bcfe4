import { ACCOUNTS, type SampleAccount } from './accounts';

/** A company that sends ACH entries. Every name and ID is invented. */
export interface Originator {
  companyName: string;
  companyId: string;
  secCode: string;
  description: string;
  direction: 'debit' | 'credit';
  dollars: readonly [least: number, most: number];
}

/** Sunday is 0. An entry that is due on a closed day settles on the next banking day. */
export type Schedule = 'daily' | { weekday: number } | { dayOfMonth: number };

export type Standing = readonly [SampleAccount, Originator, Schedule];

function debits(
  companyName: string,
  companyId: string,
  description: string,
  ...dollars: Originator['dollars']
): Originator {
  return { companyName, companyId, secCode: 'CCD', description, direction: 'debit', dollars };
}

function credits(secCode: string, ...terms: Parameters<typeof debits>): Originator {
  return { ...debits(...terms), secCode, direction: 'credit' };
}

export const ORIGINATORS = {
  payrollTax: debits('LEDGERWING TAX', '1990417263', 'PAYROLLTAX', 9000, 14_000),
  electricity: debits('KESTREL ELECTRIC', '1990238851', 'POWER BILL', 1400, 2300),
  gas: debits('SEDGE VALE GAS', '1990562094', 'GAS BILL', 300, 900),
  lease: debits('IRONBARK LEASING', '1990781540', 'EQUIPMENT', 4875, 4875),
  insurance: debits('QUILLON MUTUAL', '1990349926', 'PREMIUM', 2100, 2600),
  tolls: debits('TRI-RIVER TOLLS', '1990655012', 'TOLL TOPUP', 40, 160),
  fuel: debits('WAYFARER FUEL', '1990873347', 'FUEL CARD', 1100, 2400),
  truckLoan: debits('AXLETREE CREDIT', '1990126778', 'TRUCK LOAN', 1962, 1962),
  cardFees: debits('TILLSTONE CARDS', '1990904415', 'CARD FEES', 250, 600),
  cardSales: credits('CCD', 'TILLSTONE CARDS', '1990904415', 'CARD SALES', 900, 5200),
  schoolDistrict: credits('CTX', 'OSIER SCHOOLS', '1990470038', 'VENDOR PAY', 18_000, 64_000),
  developer: credits('CTX', 'MARLPIT HOMES', '1990592271', 'INVOICES', 9000, 41_000),
  canadianCustomer: credits('IAT', 'TIDEWRACK TIMBER FRAMES LTD', '9990318806', 'CONTRACT', 6000, 15_000),
  newPensionPlan: debits('HALYARD PENSIONS', '1990735569', 'PLAN DUES', 0, 0),
  formerSubscription: { ...debits('PLANVAULT ONLINE', '1990287703', 'RENEWAL', 189, 189), secCode: 'PPD' },
} as const satisfies Record<string, Originator>;

/** Nobody at the sample bank has heard of these. */
export const STRANGERS = ['APEX LISTING SVC', 'NATL PERMIT CTR', 'BRIGHTLINE PROMO', 'ZENTRA FUNDING'];
export const ONLINE_BILLERS = ['SWIFTPAY CARD', 'LUMA WIRELESS', 'COINFERRY'];

const [MONDAY, TUESDAY, WEDNESDAY, THURSDAY, FRIDAY] = [1, 2, 3, 4, 5];

export const STANDING_ENTRIES: readonly Standing[] = [
  [ACCOUNTS.payables, ORIGINATORS.payrollTax, { weekday: WEDNESDAY }],
  [ACCOUNTS.payables, ORIGINATORS.electricity, { dayOfMonth: 12 }],
  [ACCOUNTS.payables, ORIGINATORS.gas, { dayOfMonth: 18 }],
  [ACCOUNTS.payables, ORIGINATORS.lease, { dayOfMonth: 1 }],
  [ACCOUNTS.payables, ORIGINATORS.insurance, { dayOfMonth: 22 }],
  [ACCOUNTS.payables, ORIGINATORS.cardSales, { weekday: MONDAY }],
  [ACCOUNTS.subcontractors, ORIGINATORS.schoolDistrict, { weekday: THURSDAY }],
  [ACCOUNTS.subcontractors, ORIGINATORS.developer, { weekday: TUESDAY }],
  [ACCOUNTS.subcontractors, ORIGINATORS.canadianCustomer, { dayOfMonth: 15 }],
  [ACCOUNTS.fleet, ORIGINATORS.tolls, 'daily'],
  [ACCOUNTS.fleet, ORIGINATORS.fuel, { weekday: FRIDAY }],
  [ACCOUNTS.fleet, ORIGINATORS.truckLoan, { dayOfMonth: 5 }],
  [ACCOUNTS.bakery, ORIGINATORS.cardSales, 'daily'],
  [ACCOUNTS.bakery, ORIGINATORS.cardFees, { dayOfMonth: 3 }],
  [ACCOUNTS.bakery, ORIGINATORS.gas, { dayOfMonth: 9 }],
];
