'use client';

import { Plus } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { type ReactNode, useState } from 'react';
import { callApi } from '@/components/api/call-api';
import { Button } from '@/components/ui/button';
import { Field } from '@/components/ui/field';
import { filledIn } from '@/components/ui/form-values';
import { Input } from '@/components/ui/input';
import { RevealingDialog } from '@/components/users/revealing-dialog';
import type { Placement } from '@/components/users/side-choices';
import { SideField } from '@/components/users/side-field';
import { THE_BANK } from '@/lib/users/vocabulary';
import type { EndpointWithSecret } from '@/lib/webhooks/endpoints/endpoint-view';
import { revealSecret } from './endpoint-dialogs';
import { EventChoices } from './event-choices';
import { forSide } from './for-side';

function AddEndpointDialog({ clientId, sides, onClose }: Placement & { onClose: () => void }): ReactNode {
  const router = useRouter();
  const [side, setSide] = useState(clientId);
  const isOwnSide = sides === undefined || side === THE_BANK;
  return (
    <RevealingDialog<EndpointWithSecret>
      wide
      title="Add an endpoint"
      description={`It hears of every account.${isOwnSide ? ' It is tied to you, and is disabled if you lose that access.' : ''}`}
      confirmLabel="Add the endpoint"
      fieldNames={['clientId', 'name', 'url', 'events']}
      onClose={onClose}
      reveal={revealSecret}
      onDone={({ id }) => router.push(`/webhooks/${id}`)}
      call={(values) => {
        const { name = '', url = '' } = filledIn(values);
        const events = values.getAll('events');
        return forSide(side, (owner) =>
          callApi('POST', '/webhook-endpoints', { name, url, events, ...owner }),
        );
      }}
    >
      <div className="grid gap-4 sm:grid-cols-2">
        <Field name="name" label="Name" hint="The program that will listen.">
          <Input autoComplete="off" />
        </Field>
        {sides && <SideField sides={sides} side={side} onChange={setSide} />}
      </div>
      <Field name="url" label="URL" hint="A public HTTPS address, or a host that the bank has allowed.">
        <Input type="url" autoComplete="off" placeholder="https://" />
      </Field>
      <EventChoices clientId={side === THE_BANK ? null : side} />
    </RevealingDialog>
  );
}

export function AddEndpointButton(placement: Placement): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button variant="primary" icon={<Plus />} onClick={() => setOpen(true)}>
        Add an endpoint
      </Button>
      {open && <AddEndpointDialog {...placement} onClose={() => setOpen(false)} />}
    </>
  );
}
