import type { ReactNode } from 'react';
import { maskAccount } from '@/lib/core/identifiers';

export function AccountName({ of }: { of: { account: string; accountNickname: string } }): ReactNode {
  return (
    <span>
      {of.accountNickname} <span className="text-muted">{maskAccount(of.account)}</span>
    </span>
  );
}
