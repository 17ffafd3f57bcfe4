'use client';

import { type ReactNode, useState } from 'react';
import { Button } from '@/components/ui/button';
import type { EndpointView } from '@/lib/webhooks/endpoints/endpoint-view';
import { DeleteDialog, EditDialog, PauseDialog, ResumeDialog, RotateDialog } from './endpoint-dialogs';

const ACTIONS = {
  edit: { label: 'Edit', Dialog: EditDialog },
  rotate: { label: 'Replace secret', Dialog: RotateDialog },
  pause: { label: 'Pause', Dialog: PauseDialog },
  resume: { label: 'Resume', Dialog: ResumeDialog },
  delete: { label: 'Delete', Dialog: DeleteDialog },
};
type Action = keyof typeof ACTIONS;

/** For an admin of the endpoint's side. One who may not direct its events can only stop them. */
export function EndpointActions({
  endpoint,
  mayDirect,
}: {
  endpoint: EndpointView;
  mayDirect: boolean;
}): ReactNode {
  const [open, setOpen] = useState<Action>();
  const Dialog = open && ACTIONS[open].Dialog;
  const isActive = endpoint.state === 'active';
  const offered = {
    edit: mayDirect,
    rotate: mayDirect,
    pause: isActive,
    resume: mayDirect && !isActive,
    delete: true,
  };
  return (
    <>
      {(Object.keys(ACTIONS) as Action[])
        .filter((action) => offered[action])
        .map((action) => (
          <Button key={action} onClick={() => setOpen(action)}>
            {ACTIONS[action].label}
          </Button>
        ))}
      {Dialog && <Dialog endpoint={endpoint} onClose={() => setOpen(undefined)} />}
    </>
  );
}
