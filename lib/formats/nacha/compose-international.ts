import { amendRecord, type FieldValues, writeRecord } from '@/lib/formats/fixed-record';
import {
  IAT_ORIGINATING_BANK,
  IAT_ORIGINATOR,
  IAT_ORIGINATOR_PLACE,
  IAT_PAYMENT,
  IAT_RECEIVER,
  IAT_RECEIVER_PLACE,
  IAT_RECEIVING_BANK,
  IAT_REMITTANCE,
} from './addenda-records';
import { composeEntry, type ForwardEntry } from './compose-entry';
import { IAT_BATCH_HEADER } from './envelope-records';

interface Address {
  street: string;
  city: string;
  state: string;
  country: string;
  postalCode: string;
}

/** What a business payment from abroad says besides. It is made in dollars, so nothing is exchanged. */
export interface InternationalPayment {
  originator: Address;
  receiver: Address;
  originatingBank: { name: string; bic: string };
  receivingBankName: string;
  remittanceText?: string;
}

const [BY_ROUTING_NUMBER, BY_BIC] = ['01', '02'];

function placeOf(address: Address): FieldValues<'cityAndState' | 'countryAndPostalCode'> {
  return {
    cityAndState: `${address.city}*${address.state}\\`,
    countryAndPostalCode: `${address.country}*${address.postalCode}\\`,
  };
}

export function composeInternationalEntry(
  entry: Omit<ForwardEntry, 'secCode' | 'addenda'>,
  { originator, receiver, originatingBank, receivingBankName, remittanceText }: InternationalPayment,
): string[] {
  const addenda = [
    writeRecord(IAT_PAYMENT, {
      paymentType: 'BUS',
      foreignAmount: entry.amountCents,
      receiverName: entry.receiverName,
    }),
    writeRecord(IAT_ORIGINATOR, { name: entry.companyName, street: originator.street }),
    writeRecord(IAT_ORIGINATOR_PLACE, placeOf(originator)),
    writeRecord(IAT_ORIGINATING_BANK, {
      name: originatingBank.name,
      idQualifier: BY_BIC,
      id: originatingBank.bic,
      country: originator.country,
    }),
    writeRecord(IAT_RECEIVING_BANK, {
      name: receivingBankName,
      idQualifier: BY_ROUTING_NUMBER,
      id: entry.receivingRouting,
      country: receiver.country,
    }),
    writeRecord(IAT_RECEIVER, { id: entry.identificationNumber, street: receiver.street }),
    writeRecord(IAT_RECEIVER_PLACE, placeOf(receiver)),
    ...(remittanceText ? [writeRecord(IAT_REMITTANCE, { paymentText: remittanceText, sequence: 1 })] : []),
  ];
  const [header = '', ...rest] = composeEntry({ ...entry, secCode: 'IAT', companyName: '', addenda });
  const exchange = {
    exchangeIndicator: 'FF',
    exchangeReferenceIndicator: '3',
    destinationCountry: receiver.country,
    originatingCurrency: 'USD',
    destinationCurrency: 'USD',
  };
  return [amendRecord(IAT_BATCH_HEADER, header, exchange), ...rest];
}
