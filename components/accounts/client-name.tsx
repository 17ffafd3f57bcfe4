'use client';

import { createContext, type ReactNode, use } from 'react';

const ForBankContext = createContext(false);

export function ForBank({ value, children }: { value: boolean; children: ReactNode }): ReactNode {
  return <ForBankContext value={value}>{children}</ForBankContext>;
}

/** A second line that says whose record this is. Only the bank's staff, who see many clients, get it. */
export function ClientName({ of }: { of: { clientName: string } }): ReactNode {
  return use(ForBankContext) && <span className="block text-xs font-normal text-muted">{of.clientName}</span>;
}
