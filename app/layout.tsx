import type { Metadata } from 'next';
import { NuqsAdapter } from 'nuqs/adapters/next/app';
import type { ReactNode } from 'react';
import { Toaster } from '@/components/ui/toaster';
import './globals.css';

export const metadata: Metadata = {
  title: { default: 'Positive Pay', template: '%s · Positive Pay' },
  description: 'Check and ACH fraud protection for business accounts.',
  robots: { index: false, follow: false },
  // Phones would otherwise turn check and account numbers into links that dial.
  formatDetection: { telephone: false },
};

export default function RootLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <html lang="en">
      <body>
        <NuqsAdapter>
          <Toaster>{children}</Toaster>
        </NuqsAdapter>
      </body>
    </html>
  );
}
