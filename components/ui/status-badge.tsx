import type { ReactNode } from 'react';
import { Badge } from './badge';
import { type Tone, TONE_ICON } from './tone';

/** A badge with its tone's own icon. */
export function StatusBadge({ tone, children }: { tone: Tone; children: ReactNode }): ReactNode {
  const Icon = TONE_ICON[tone];
  return (
    <Badge tone={tone} icon={<Icon />}>
      {children}
    </Badge>
  );
}
