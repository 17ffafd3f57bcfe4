import type { ReactNode } from 'react';
import { Instant } from '@/components/ui/instant';
import type { Channel } from '@/lib/db/generated/enums';
import { CHANNEL_LABELS } from '@/lib/files/channels';

interface ArrivalProps {
  file: { receivedAt: string; uploadedBy: string; channel: Channel };
}

/** When a file came, from whom and by which channel. */
export function Arrival({ file }: ArrivalProps): ReactNode {
  return (
    <>
      <Instant at={file.receivedAt} />
      <span className="block text-xs text-muted">
        {file.uploadedBy} · {CHANNEL_LABELS[file.channel]}
      </span>
    </>
  );
}
