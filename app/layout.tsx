import type { Metadata } from 'next';
import { connection } from 'next/server';
import { NuqsAdapter } from 'nuqs/adapters/next/app';
import type { CSSProperties, ReactNode } from 'react';
import { BankLogoProvider } from '@/components/shell/bank-logo';
import { Toaster } from '@/components/ui/toaster';
import { getBranding } from '@/lib/bank/get-branding';
import './globals.css';

export const metadata: Metadata = {
  title: { default: 'Positive Pay', template: '%s · Positive Pay' },
  description: 'Check and ACH fraud protection for business accounts.',
  robots: { index: false, follow: false },
  // Phones would otherwise turn check and account numbers into links that dial.
  formatDetection: { telephone: false },
};

export default async function RootLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  // A page that was rendered at build time could not carry its response's nonce.
  await connection();
  const { accentColor, logo } = await getBranding();
  return (
    <html lang="en" style={{ '--brand': accentColor ?? undefined } as CSSProperties}>
      <body>
        <NuqsAdapter>
          <BankLogoProvider logo={logo}>
            <Toaster>{children}</Toaster>
          </BankLogoProvider>
        </NuqsAdapter>
      </body>
    </html>
  );
}
