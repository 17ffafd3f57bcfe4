import { type CalendarDate, fromUtcMidnight, toUtcMidnight } from '@/lib/core/dates';
import { type Cents, sumCents, toCents } from '@/lib/core/money';
import type { Tally } from '@/lib/core/page';
import { dateIn, instantIn } from '@/lib/core/time-zone';
import { db } from '@/lib/db/client';
import type { Prisma } from '@/lib/db/generated/client';
import { BALANCE_CODES, CHECK_PAID, directionOf } from '@/lib/formats/bai2/type-codes';
import { signedCents, type StatementDay, type StatementEntry } from '@/lib/formats/statements/statement';
import type { SampleAccount } from '../sample-bank/accounts';
import { SAMPLE_BANK } from '../sample-bank/bank';
import { Random } from './random';

const FIRST_BALANCE_CENTS = 18_426_055;
/** Below this, the client tops the account up in round sums. */
const FLOOR_CENTS = 5_000_000;

const RECEIPTS = [
  { typeCode: '301', text: 'BRANCH DEPOSIT', chance: 0.4 },
  { typeCode: '115', text: 'LOCKBOX DEPOSIT, BOX 4410', chance: 0.3 },
  { typeCode: '195', text: 'WIRE FROM HERON VALLEY SCHOOL DISTRICT\nPROGRESS PAYMENT', chance: 0.08 },
];

type Item = Prisma.PaidItemGetPayload<{ include: { achEntry: true; exception: true } }>;

function entry(
  typeCode: string,
  amountCents: Cents,
  text: string,
  bankReference: string | null,
  customerReference: string | null = null,
): StatementEntry {
  const posted = { typeCode, direction: directionOf(typeCode), amountCents, text };
  // A BAI2 file has no place for the last three.
  return { ...posted, bankReference, customerReference, fingerprint: '', isCheck: false, serial: null };
}

/** A check is known again by its reference. One from a visitor's file may have none, and would be its own duplicate. */
function postingOf({ achEntry, reference, serial, ...item }: Item): StatementEntry {
  const amountCents = toCents(item.amountCents);
  if (achEntry) {
    const text = [achEntry.companyName, achEntry.description].filter(Boolean).join(' ');
    return entry(achEntry.direction === 'credit' ? '142' : '451', amountCents, text, reference);
  }
  if (!/^0*[1-9]\d*$/.test(reference ?? '')) return entry('699', amountCents, 'CHECK PAID', null);
  return entry(CHECK_PAID, amountCents, 'CHECK PAID', reference, serial?.toString());
}

function returnOf(item: Item): StatementEntry {
  const { typeCode, amountCents, bankReference, customerReference } = postingOf(item);
  const code = { '142': '557', '451': '257' }[typeCode] ?? '255';
  return entry(
    code,
    amountCents,
    item.achEntry ? 'ACH RETURNED' : 'CHECK RETURNED',
    bankReference,
    customerReference,
  );
}

/** The same for a day whenever it is asked for, so that the morning's receipts are in that night's report. */
function receiptsOf({ number }: SampleAccount, date: CalendarDate): StatementEntry[] {
  const random = new Random('receipts', number, date);
  return RECEIPTS.filter(({ chance }) => random.chance(chance)).map(({ typeCode, text }) =>
    entry(
      typeCode,
      random.skewedBetween(80_000, 4_000_000),
      text,
      String(random.between(300_000_000, 399_999_999)),
    ),
  );
}

function tally(entries: readonly StatementEntry[], direction: StatementEntry['direction']): Tally {
  const amounts = entries
    .filter((posted) => posted.direction === direction)
    .map(({ amountCents }) => amountCents);
  return { count: amounts.length, totalCents: sumCents(amounts) };
}

function toDay(
  { number, settings }: SampleAccount,
  date: CalendarDate,
  openingCents: Cents,
  entries: StatementEntry[],
  isClosed: boolean,
): StatementDay {
  const [credits, debits] = [tally(entries, 'credit'), tally(entries, 'debit')];
  const endCents = openingCents + credits.totalCents - debits.totalCents;
  const endCodes = isClosed
    ? [BALANCE_CODES.closingLedger, BALANCE_CODES.closingAvailable]
    : [BALANCE_CODES.currentLedger];
  return {
    account: { number, nickname: settings.nickname },
    date,
    time: isClosed ? null : '07:30',
    isClosed,
    currency: 'USD',
    balances: [
      { typeCode: BALANCE_CODES.openingLedger, amountCents: openingCents, itemCount: null },
      ...endCodes.map((typeCode) => ({ typeCode, amountCents: endCents, itemCount: null })),
      { typeCode: BALANCE_CODES.totalCredits, amountCents: credits.totalCents, itemCount: credits.count },
      { typeCode: BALANCE_CODES.totalDebits, amountCents: debits.totalCents, itemCount: debits.count },
    ],
    openingCents,
    credits,
    debits,
    entries: () => entries,
  };
}

async function lastCloseOf({ number }: SampleAccount): Promise<Cents> {
  const close = await db().statementBalance.findFirst({
    where: { typeCode: BALANCE_CODES.closingLedger, report: { account: { number } } },
    orderBy: [{ report: { asOfDate: 'desc' } }, { id: 'desc' }],
  });
  return close ? toCents(close.amountCents) : FIRST_BALANCE_CENTS;
}

function itemsSince({ number }: SampleAccount, first: CalendarDate): Promise<Item[]> {
  return db().paidItem.findMany({
    where: {
      account: { number },
      fileId: { not: null },
      amountCents: { gt: 0 },
      disposition: { notIn: ['repeat', 'backed_out'] },
      OR: [
        { postedDate: { gte: toUtcMidnight(first) } },
        { exception: { closedAt: { gte: instantIn(SAMPLE_BANK.timeZone, first, '00:00') } } },
      ],
    },
    include: { achEntry: true, exception: true },
    orderBy: { id: 'asc' },
  });
}

function returnedOn({ disposition, exception }: Item): CalendarDate | null {
  return disposition === 'returned' && exception?.closedAt
    ? dateIn(SAMPLE_BANK.timeZone, exception.closedAt)
    : null;
}

/** What the core would report of an account: each of `dates` from what was presented, and then this morning. */
export async function planStatements(
  account: SampleAccount,
  dates: readonly CalendarDate[],
  today: CalendarDate,
): Promise<StatementDay[]> {
  const items = await itemsSince(account, dates[0] ?? today);
  let balanceCents = await lastCloseOf(account);
  const closed = dates.map((date) => {
    const entries = [
      ...receiptsOf(account, date),
      ...items.filter((item) => returnedOn(item) === date).map(returnOf),
      ...items.filter(({ postedDate }) => fromUtcMidnight(postedDate) === date).map(postingOf),
    ];
    const openingCents = balanceCents;
    balanceCents += sumCents(entries.map(signedCents));
    if (balanceCents < FLOOR_CENTS) {
      const topUpCents = FLOOR_CENTS * (2 - Math.floor(balanceCents / FLOOR_CENTS));
      entries.unshift(entry('206', topUpCents, 'TRANSFER FROM MONEY MARKET', date.replaceAll('-', '')));
      balanceCents += topUpCents;
    }
    return toDay(account, date, openingCents, entries, true);
  });
  return [...closed, toDay(account, today, balanceCents, receiptsOf(account, today), false)];
}
