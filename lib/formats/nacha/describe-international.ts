import { withoutLeadingZeros } from '@/lib/core/identifiers';
import type { RecordLayout } from '@/lib/formats/fixed-record';
import {
  addendaOf,
  findAddenda,
  IAT_CORRESPONDENT_BANK,
  IAT_ORIGINATING_BANK,
  IAT_ORIGINATOR,
  IAT_ORIGINATOR_PLACE,
  IAT_PAYMENT,
  IAT_RECEIVER,
  IAT_RECEIVER_PLACE,
  IAT_RECEIVING_BANK,
  IAT_REMITTANCE,
} from './addenda-records';
import { IAT_BATCH_HEADER } from './envelope-records';
import { readText } from './layout';

export interface InternationalParty {
  name: string | null;
  /** The originator's is its company ID. */
  id: string | null;
  street: string | null;
  city: string | null;
  state: string | null;
  country: string | null;
  postalCode: string | null;
}

export interface InternationalBank {
  name: string | null;
  /** 01 a national clearing number, 02 a BIC, 03 an IBAN. */
  idQualifier: string | null;
  id: string | null;
  country: string | null;
}

export interface InternationalDetail {
  /** Such as `BUS` or `SAL`. */
  paymentType: string | null;
  /** Digits without leading zeros, in the smallest unit of its currency. Eighteen outgrow a number. */
  foreignAmount: string | null;
  foreignTraceNumber: string | null;
  exchangeIndicator: string | null;
  exchangeReferenceIndicator: string | null;
  exchangeReference: string | null;
  destinationCountry: string | null;
  originatingCurrency: string | null;
  destinationCurrency: string | null;
  originator: InternationalParty;
  receiver: InternationalParty;
  originatingBank: InternationalBank;
  receivingBank: InternationalBank;
  correspondentBanks: InternationalBank[];
  remittanceTexts: string[];
}

type Place = Pick<InternationalParty, 'city' | 'state' | 'country' | 'postalCode'>;

/** Written as `first*second\`. */
function splitPair(text: string | null): [string | null, string | null] {
  const [first = '', ...rest] = (text ?? '').replace(/\\$/, '').split('*');
  return [first.trim() || null, rest.join(' ').trim() || null];
}

function readPlace(record: string): Place {
  const { fields } = IAT_ORIGINATOR_PLACE;
  const [city, state] = splitPair(readText(record, fields.cityAndState));
  const [country, postalCode] = splitPair(readText(record, fields.countryAndPostalCode));
  return { city, state, country, postalCode };
}

function readBank(record: string): InternationalBank {
  const { fields } = IAT_ORIGINATING_BANK;
  return {
    name: readText(record, fields.name),
    idQualifier: readText(record, fields.idQualifier),
    id: readText(record, fields.id),
    country: readText(record, fields.country),
  };
}

/** The fields of a missing addenda are null. */
export function describeInternational(header: string, addenda: readonly string[]): InternationalDetail {
  const recordOf = (layout: RecordLayout): string => findAddenda(layout, addenda) ?? '';
  const read = <Name extends string>(layout: RecordLayout<Name>, name: Name): string | null =>
    readText(recordOf(layout), layout.fields[name]);
  const { fields } = IAT_BATCH_HEADER;
  return {
    paymentType: read(IAT_PAYMENT, 'paymentType'),
    foreignAmount: withoutLeadingZeros(read(IAT_PAYMENT, 'foreignAmount') ?? '') || null,
    foreignTraceNumber: read(IAT_PAYMENT, 'foreignTraceNumber'),
    exchangeIndicator: readText(header, fields.exchangeIndicator),
    exchangeReferenceIndicator: readText(header, fields.exchangeReferenceIndicator),
    exchangeReference: readText(header, fields.exchangeReference),
    destinationCountry: readText(header, fields.destinationCountry),
    originatingCurrency: readText(header, fields.originatingCurrency),
    destinationCurrency: readText(header, fields.destinationCurrency),
    originator: {
      name: read(IAT_ORIGINATOR, 'name'),
      id: readText(header, fields.companyId),
      street: read(IAT_ORIGINATOR, 'street'),
      ...readPlace(recordOf(IAT_ORIGINATOR_PLACE)),
    },
    receiver: {
      name: read(IAT_PAYMENT, 'receiverName'),
      id: read(IAT_RECEIVER, 'id'),
      street: read(IAT_RECEIVER, 'street'),
      ...readPlace(recordOf(IAT_RECEIVER_PLACE)),
    },
    originatingBank: readBank(recordOf(IAT_ORIGINATING_BANK)),
    receivingBank: readBank(recordOf(IAT_RECEIVING_BANK)),
    correspondentBanks: addendaOf(IAT_CORRESPONDENT_BANK, addenda).map(readBank),
    remittanceTexts: addendaOf(IAT_REMITTANCE, addenda).flatMap(
      (record) => readText(record, IAT_REMITTANCE.fields.paymentText) ?? [],
    ),
  };
}
