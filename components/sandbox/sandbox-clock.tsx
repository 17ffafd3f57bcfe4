'use client';

import type { ReactNode } from 'react';
import { useNow } from '@/components/ui/bank-time';
import { Instant } from '@/components/ui/instant';

export function SandboxClock(): ReactNode {
  return <Instant at={useNow().toISOString()} format="deadline" />;
}
