'use client';

import type { ReactNode } from 'react';
import { useBankTimeZone, useNow } from '@/components/ui/bank-time';

export function Today(): ReactNode {
  return useNow().toLocaleDateString('en-US', { dateStyle: 'full', timeZone: useBankTimeZone() });
}
