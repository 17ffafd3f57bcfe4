import { filledIn } from '@/components/ui/form-values';
import type { BankSettings } from '@/lib/bank/bank-settings';

/** The bank's fields, in the shape that the API takes. The server checks them. */
export function readBankForm(values: FormData): BankSettings {
  const {
    name = '',
    routingNumber = '',
    otherRoutingNumbers = '',
    timeZone = '',
    cutoffTime = '',
    accentColor = null,
  } = filledIn(values);
  return {
    name,
    routingNumber,
    otherRoutingNumbers: otherRoutingNumbers.split(/[\s,;]+/).filter(Boolean),
    timeZone,
    cutoffTime,
    closedDays: values.getAll('closedDays').filter((day) => typeof day === 'string'),
    accentColor,
  };
}

/** A file input that was left alone still sends a file, which is empty. */
export function chosenLogo(values: FormData): File | undefined {
  const logo = values.get('logo');
  return logo instanceof File && logo.size > 0 ? logo : undefined;
}
