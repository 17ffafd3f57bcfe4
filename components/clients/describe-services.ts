import type { AccountSettings } from '@/lib/clients/account-settings';
import { CHECK_SERVICE_LABELS } from '@/lib/clients/vocabulary';

/** `Payee match, teller, ACH`. A teller has nothing to verify against while the check service is off. */
export function describeServices({ checkService, tellerService, achService }: AccountSettings): string {
  const forChecks =
    checkService === 'off' ? [] : [CHECK_SERVICE_LABELS[checkService], tellerService && 'teller'];
  return [...forChecks, achService && 'ACH'].filter(Boolean).join(', ') || 'None';
}
