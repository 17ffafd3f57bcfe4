import type { ReactNode } from 'react';
import { ProductMark } from './product-mark';

export function Brand({ bankName }: { bankName?: string }): ReactNode {
  return (
    <div className="flex min-w-0 items-center gap-2.5">
      <ProductMark />
      <div className="min-w-0">
        <p className="line-clamp-2 leading-4.5 font-semibold tracking-tight">{bankName ?? 'Positive Pay'}</p>
        {bankName && <p className="text-xs text-muted">Positive Pay</p>}
      </div>
    </div>
  );
}
