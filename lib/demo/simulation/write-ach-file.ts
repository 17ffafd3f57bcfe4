import { buffer } from 'node:stream/consumers';
import { composeEntry, type ForwardEntry, toPaymentAddenda } from '@/lib/formats/nacha/compose-entry';
import {
  composeInternationalEntry,
  type InternationalPayment,
} from '@/lib/formats/nacha/compose-international';
import { withoutCheckDigit } from '@/lib/formats/nacha/routing';
import { writeAchFile } from '@/lib/formats/nacha/write-file';
import { SAMPLE_BANK } from '../sample-bank/bank';
import { ownerOf } from '../sample-bank/clients';
import type { SampleEntry } from './ach-entry';
import type { AchDelivery } from './plan-ach';
import type { WrittenFile } from './write-files';
import { writeRemittance } from './write-remittance';

/** Routing numbers with right check digits, in a range that no bank has. */
export const SAMPLE_ACH_OPERATOR = '999999989';
const ORIGINATING_BANK = '999999976';

const CHECKING_CODES = { credit: 22, debit: 27 };
const PRENOTE_CODES = { credit: 23, debit: 28 };

/** A CTX entry has the least room for its receiver's name. */
const RECEIVER_NAME_CHARACTERS = 16;

const FROM_CANADA: InternationalPayment = {
  originator: {
    street: '12 SAWPIT LANE',
    city: 'NANAIMO',
    state: 'BC',
    country: 'CA',
    postalCode: 'V9R 0A0',
  },
  receiver: {
    street: '400 ALDER CREEK ROAD',
    city: 'HERON VALLEY',
    state: 'IL',
    country: 'US',
    postalCode: '60000',
  },
  originatingBank: { name: 'SALAL COAST BANK', bic: 'SLLCCA80' },
  receivingBankName: SAMPLE_BANK.name.toUpperCase(),
  remittanceText: 'PROGRESS PAYMENT, BOATHOUSE FRAMING',
};

function toRecords(sample: SampleEntry, { postedDate, firstSequence }: AchDelivery, index: number): string[] {
  const { direction, isPrenote, serial, ...terms } = sample;
  const entry: ForwardEntry = {
    ...terms,
    settlementDate: postedDate,
    originatingRouting: ORIGINATING_BANK,
    receivingRouting: SAMPLE_BANK.routingNumber,
    transactionCode: (isPrenote ? PRENOTE_CODES : CHECKING_CODES)[direction],
    identificationNumber: serial?.toString() ?? `C${terms.companyId.slice(-3)}${terms.account.slice(-4)}`,
    receiverName: ownerOf(terms.account)?.name.toUpperCase().slice(0, RECEIVER_NAME_CHARACTERS),
    traceNumber: withoutCheckDigit(ORIGINATING_BANK) + String(firstSequence + index).padStart(7, '0'),
  };
  if (entry.secCode === 'IAT') return composeInternationalEntry(entry, FROM_CANADA);
  const addenda = entry.secCode === 'CTX' ? toPaymentAddenda(writeRemittance(entry)) : [];
  return composeEntry({ ...entry, addenda });
}

/** The day's entries as the ACH operator sends them. */
export async function writeSampleAchFile(name: string, delivery: AchDelivery): Promise<WrittenFile> {
  const entries = delivery.entries.map((entry, index) => ({ records: toRecords(entry, delivery, index) }));
  const bytes = writeAchFile(entries, {
    originRouting: SAMPLE_ACH_OPERATOR,
    originName: 'SAMPLE ACH OPERATOR',
    destinationRouting: SAMPLE_BANK.routingNumber,
    destinationName: SAMPLE_BANK.name.toUpperCase(),
    creationDate: delivery.postedDate,
    creationTime: '22:00',
    fileNumber: 1,
  });
  return { name: `${name}.ach`, bytes: await buffer(bytes) };
}
