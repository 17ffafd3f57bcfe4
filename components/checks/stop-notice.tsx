import type { ReactNode } from 'react';
import { Notice } from '@/components/ui/notice';

export function StopNotice(): ReactNode {
  return (
    <Notice tone="warning" title="This places no stop payment at the bank">
      It only makes the check an exception if it is presented, and it cannot be undone. To stop payment, ask
      the bank as you usually do.
    </Notice>
  );
}
