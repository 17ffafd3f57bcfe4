'use client';

import type { ReactNode } from 'react';
import { callApi } from '@/components/api/call-api';
import { ChangeDialog } from '@/components/api/change-dialog';
import { countOf } from '@/lib/core/text';
import type { Retention } from '@/lib/retention/retention-settings';

function fate(days: number | null): string {
  return days === null ? 'kept' : `destroyed after ${countOf(days, 'day')}`;
}

export function PurgeDialog({ settings, onClose }: { settings: Retention; onClose: () => void }): ReactNode {
  const { purgeImagesAfterDays: images, purgeFilesAfterDays: files } = settings;
  return (
    <ChangeDialog
      title="Purging cannot be undone"
      description="It starts within a minute, with whatever is already that old."
      confirmLabel="Save, and start purging"
      variant="danger"
      call={() => callApi('PATCH', '/bank/retention', { ...settings, confirmPurge: true })}
      done="The settings were saved."
      onClose={onClose}
    >
      <ul className="list-disc pl-5">
        <li>Check images are {fate(images)}.</li>
        <li>Original and outgoing files are {fate(files)}.</li>
        {(files ?? Infinity) > (images ?? Infinity) && (
          <li>X9 files still hold the images for as long as they are kept.</li>
        )}
      </ul>
    </ChangeDialog>
  );
}
