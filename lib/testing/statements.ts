import { text } from 'node:stream/consumers';
import { directionOf } from '@/lib/formats/bai2/type-codes';
import { writeBai2File } from '@/lib/formats/bai2/write-bai2-file';

let fileCount = 0;

export function statementEntry(typeCode, amountCents, fields = {}) {
  const isCheck = typeCode === '475';
  return {
    typeCode,
    direction: directionOf(typeCode),
    amountCents,
    bankReference: null,
    customerReference: null,
    text: null,
    fingerprint: `f${amountCents}`,
    isCheck,
    serial: isCheck ? (fields.customerReference ?? null) : null,
    ...fields,
  };
}

/** `balances` are amounts by type code. */
function statementDay({ number = '123456789', balances = {}, entries = [], ...fields } = {}) {
  const tally = (direction) => {
    const own = entries.filter((entry) => entry.direction === direction);
    return { count: own.length, totalCents: own.reduce((sum, { amountCents }) => sum + amountCents, 0) };
  };
  return {
    account: { number, nickname: 'Payables' },
    date: '2026-01-15',
    time: null,
    isClosed: true,
    currency: 'USD',
    balances: Object.entries(balances).map(([typeCode, amountCents]) => ({
      typeCode,
      amountCents,
      itemCount: null,
    })),
    openingCents: balances['010'] ?? null,
    credits: tally('credit'),
    debits: tally('debit'),
    entries: () => entries,
    ...fields,
  };
}

export function statementOf(...days) {
  const bank = { name: 'Lakeshore Bank', routingNumber: '123456780', timeZone: 'America/Chicago' };
  return { bank, madeAt: new Date('2026-01-16T12:00:00Z'), days: days.map(statementDay) };
}

/** A file from the core, whose bytes are unlike those of any other. */
export function coreFile(...days) {
  return text(writeBai2File(statementOf(...days), `FILE${++fileCount}`));
}
