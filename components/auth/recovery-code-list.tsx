import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { ButtonLink } from '@/components/ui/button';

export function RecoveryCodeList({ codes }: { codes: readonly string[] }): ReactNode {
  return (
    <>
      <p>
        If you lose your phone, each of these signs you in once. Keep them safe: they are not shown again.
      </p>
      <ul
        aria-label="Recovery codes"
        className="grid gap-1 rounded-md border bg-sunken p-3 text-center text-sm"
      >
        {codes.map((code) => (
          <li key={code}>
            <code>{code}</code>
          </li>
        ))}
      </ul>
      <ButtonLink
        href={`data:text/plain,${encodeURIComponent(`${codes.join('\n')}\n`)}`}
        download="positive-pay-recovery-codes.txt"
        icon={<Download />}
      >
        Download the codes
      </ButtonLink>
    </>
  );
}
