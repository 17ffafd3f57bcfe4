import type { ReactNode } from 'react';
import { DescriptionList } from '@/components/ui/description-list';
import type {
  InternationalBank,
  InternationalDetail,
  InternationalParty,
} from '@/lib/formats/nacha/describe-entry';

function listed(parts: readonly (string | null)[], separator = ', '): string | null {
  return parts.filter(Boolean).join(separator) || null;
}

function describeParty({
  name,
  street,
  city,
  state,
  postalCode,
  country,
}: InternationalParty): string | null {
  return listed([name, street, city, listed([state, postalCode], ' '), country]);
}

function describeBank({ name, id, country }: InternationalBank): string | null {
  return listed([name, id, country]);
}

export function InternationalDetails({ detail }: { detail: InternationalDetail }): ReactNode {
  const items = [
    { label: 'Sent by', value: describeParty(detail.originator) },
    { label: 'Sending bank', value: describeBank(detail.originatingBank) },
    { label: 'Correspondent banks', value: listed(detail.correspondentBanks.map(describeBank), '; ') },
    { label: 'Sent to', value: describeParty(detail.receiver) },
    { label: 'Receiving bank', value: describeBank(detail.receivingBank) },
    { label: 'Payment type', value: detail.paymentType },
    { label: 'Currency', value: listed([detail.originatingCurrency, detail.destinationCurrency], ' to ') },
    { label: 'Foreign amount, in minor units', value: detail.foreignAmount },
    { label: 'Exchange reference', value: detail.exchangeReference },
    { label: 'Foreign trace number', value: detail.foreignTraceNumber },
  ];
  return <DescriptionList items={items.filter(({ value }) => value !== null)} />;
}
