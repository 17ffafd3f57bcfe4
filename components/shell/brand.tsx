'use client';

import type { ReactNode } from 'react';
import { BankLogo, useBankLogo } from './bank-logo';
import { ProductMark } from './product-mark';

/** A logo this many times as wide as it is high spells the bank's name, and leaves no room to repeat it. */
const WORDMARK_RATIO = 2;

export function Brand({ bankName }: { bankName?: string }): ReactNode {
  const logo = useBankLogo();
  if (logo && logo.width > logo.height * WORDMARK_RATIO) {
    return (
      <div className="min-w-0">
        <BankLogo logo={logo} alt={bankName ?? ''} />
        <p className="mt-0.5 text-xs text-muted">Positive Pay</p>
      </div>
    );
  }
  return (
    <div className="flex min-w-0 items-center gap-2.5">
      {logo ? <BankLogo logo={logo} alt="" /> : <ProductMark />}
      <div className="min-w-0">
        <p className="line-clamp-2 leading-4.5 font-semibold tracking-tight">{bankName ?? 'Positive Pay'}</p>
        {bankName && <p className="text-xs text-muted">Positive Pay</p>}
      </div>
    </div>
  );
}
