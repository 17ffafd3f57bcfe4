'use client';

import { CheckCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { useMarkRead } from './use-mark-read';

export function MarkAllRead({ throughId }: { throughId: string }): ReactNode {
  const { pending, markRead } = useMarkRead('/alerts/read', { throughId });
  return (
    <Button icon={<CheckCheck />} pending={pending} onClick={() => markRead()}>
      Mark all as read
    </Button>
  );
}
