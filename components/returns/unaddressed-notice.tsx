import type { ReactNode } from 'react';
import { Notice } from '@/components/ui/notice';
import { TextLink } from '@/components/ui/text-link';
import type { FileSettings } from '@/lib/bank/file-settings';

/** Such a file suits a core that sends the returns on, but an exchange or an ACH operator would refuse it. */
export function UnaddressedNotice({ settings }: { settings: FileSettings }): ReactNode {
  const kinds = [
    settings.returnRoutingNumber === null && 'Check',
    settings.achOperatorRoutingNumber === null && 'ACH',
  ].filter(Boolean);
  if (kinds.length === 0) return null;
  return (
    <Notice
      title={`${kinds.join(' and ')} return files are addressed to the bank itself`}
      action={<TextLink href="/settings/files">File settings</TextLink>}
    >
      If they go straight to an exchange or an ACH operator, a bank admin must enter its routing number before
      the next cutoff.
    </Notice>
  );
}
