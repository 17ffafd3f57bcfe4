/** The bank that is simulated. The model reads these settings, and the product is set up with them. */

export const ZONE = 'America/Chicago';
export const UNKNOWN_ACCOUNT = '999000111';

export interface Client {
  name: string;
  /** Uploads, changes by hand and payments wait for a second person from this amount. */
  approvalFromCents: number;
}

export interface Rule {
  action: 'allow' | 'block';
  direction?: 'debit' | 'credit';
  companyId?: string;
  secCode?: string;
  maxAmountCents?: number;
  maxCount?: number;
  countPeriod?: 'week';
}

export interface Account {
  client: Client;
  number: string;
  checkService: 'standard' | 'payee' | 'reverse' | 'off';
  achService: boolean;
  rules: Rule[];
  cutoffTime: string;
  defaultDecision: 'pay' | 'return';
  achDefaultDecision: 'pay' | 'return';
  staleAfterDays: number;
  reviewAmountCents: number | null;
  reverseThresholdCents: number;
  payeeStartDate: string | null;
}

const TRUSTING: Client = { name: 'Trusting', approvalFromCents: Infinity };
const CAREFUL: Client = { name: 'Careful', approvalFromCents: 250_000 };
export const CLIENTS = [TRUSTING, CAREFUL];

const RULES: Rule[] = [
  { action: 'allow', companyId: 'POWER', maxAmountCents: 250_000 },
  { action: 'allow', companyId: 'LEASE', maxCount: 2, countPeriod: 'week' },
  { action: 'block', secCode: 'WEB' },
  { action: 'block', companyId: 'SHADY' },
  { action: 'block', companyId: 'SHADY', direction: 'credit' },
];

const USUAL = {
  checkService: 'standard',
  achService: false,
  rules: [],
  cutoffTime: '12:00',
  defaultDecision: 'return',
  achDefaultDecision: 'return',
  staleAfterDays: 180,
  reviewAmountCents: null,
  reverseThresholdCents: 0,
  payeeStartDate: null,
};

export const ACCOUNTS = [
  { client: TRUSTING, number: '5100001', achService: true, rules: RULES, reviewAmountCents: 250_000 },
  {
    client: TRUSTING,
    number: '5100002',
    checkService: 'payee',
    payeeStartDate: '2026-10-15',
    cutoffTime: '10:30',
    defaultDecision: 'pay',
    staleAfterDays: 30,
  },
  { client: TRUSTING, number: '5100003', checkService: 'off' },
  {
    client: CAREFUL,
    number: '5200001',
    achService: true,
    rules: RULES,
    cutoffTime: '14:00',
    achDefaultDecision: 'pay',
  },
  { client: CAREFUL, number: '5200002', checkService: 'reverse', reverseThresholdCents: 250_000 },
].map((account) => ({ ...USUAL, ...account }) as Account);

export function accountOf(number: string): Account | undefined {
  return ACCOUNTS.find((account) => account.number === number);
}
