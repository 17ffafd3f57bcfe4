'use client';

import { createContext, type ReactNode, use } from 'react';
import type { LogoView } from '@/lib/bank/get-branding';

const LogoContext = createContext<LogoView | null>(null);

export function BankLogoProvider({
  logo,
  children,
}: {
  logo: LogoView | null;
  children: ReactNode;
}): ReactNode {
  return <LogoContext value={logo}>{children}</LogoContext>;
}

export function useBankLogo(): LogoView | null {
  return use(LogoContext);
}

/** Most logos are drawn for white paper, so the dark theme gives them some. */
export function BankLogo({ logo: { url, ...size }, alt }: { logo: LogoView; alt: string }): ReactNode {
  return (
    <img
      src={url}
      alt={alt}
      {...size}
      className="bg-white h-8 w-auto max-w-48 shrink-0 rounded-sm object-contain dark:p-0.5"
    />
  );
}
