'use client';

import { useRouter } from 'next/navigation';
import type { ReactNode } from 'react';
import { callApi } from '@/components/api/call-api';
import { ChangeDialog } from '@/components/api/change-dialog';
import { Field } from '@/components/ui/field';
import { filledIn } from '@/components/ui/form-values';
import { Input } from '@/components/ui/input';
import { RadioGroup } from '@/components/ui/radio-group';
import { type Revelation, RevealingDialog } from '@/components/users/revealing-dialog';
import { LIMITS } from '@/lib/core/limits';
import type { EndpointView, EndpointWithSecret } from '@/lib/webhooks/endpoints/endpoint-view';
import { EventChoices } from './event-choices';

interface EndpointDialogProps {
  endpoint: EndpointView;
  onClose: () => void;
}

const OVERLAPS = [
  { value: '24', label: 'For a day' },
  { value: '168', label: 'For a week' },
  { value: '0', label: 'No longer', hint: 'For a secret that someone else may know.' },
];

export function revealSecret({ secret }: EndpointWithSecret): Revelation {
  return {
    title: 'Copy the secret now',
    description: 'It is not shown again. Your program needs it to verify that an event came from the bank.',
    secret: { label: 'Signing secret', value: secret },
  };
}

export function EditDialog({ endpoint, onClose }: EndpointDialogProps): ReactNode {
  return (
    <ChangeDialog
      wide
      title="Edit the endpoint"
      confirmLabel="Save the endpoint"
      fieldNames={['name', 'url', 'events']}
      done="The endpoint was saved."
      onClose={onClose}
      call={(values) => {
        const { name = '', url } = filledIn(values);
        return callApi('PATCH', `/webhook-endpoints/${endpoint.id}`, {
          name,
          url,
          events: values.getAll('events'),
        });
      }}
    >
      <Field name="name" label="Name">
        <Input autoComplete="off" defaultValue={endpoint.name} />
      </Field>
      <Field name="url" label="New URL" optional hint="Leave it empty to keep the present one.">
        <Input type="url" autoComplete="off" placeholder={endpoint.url} />
      </Field>
      <EventChoices clientId={endpoint.clientId} chosen={endpoint.events} />
    </ChangeDialog>
  );
}

export function RotateDialog({ endpoint, onClose }: EndpointDialogProps): ReactNode {
  return (
    <RevealingDialog<EndpointWithSecret>
      title="Replace the secret"
      description="Events can carry both signatures for a while, so that none is refused as you change over."
      confirmLabel="Replace the secret"
      reveal={revealSecret}
      onClose={onClose}
      call={(values) =>
        callApi('POST', `/webhook-endpoints/${endpoint.id}/secret`, {
          overlapHours: Number(values.get('overlapHours')),
        })
      }
    >
      <RadioGroup
        name="overlapHours"
        label="Sign with the old secret too"
        options={OVERLAPS}
        defaultValue="24"
      />
    </RevealingDialog>
  );
}

export function PauseDialog({ endpoint, onClose }: EndpointDialogProps): ReactNode {
  return (
    <ChangeDialog
      title={`Pause “${endpoint.name}”?`}
      description={`Its events wait, for up to ${LIMITS.webhookKeptDays} days, and are sent when you resume it.`}
      confirmLabel="Pause the endpoint"
      done="The endpoint is paused."
      onClose={onClose}
      call={() => callApi('POST', `/webhook-endpoints/${endpoint.id}/pause`)}
    />
  );
}

export function ResumeDialog({ endpoint, onClose }: EndpointDialogProps): ReactNode {
  return (
    <ChangeDialog
      title={`Resume “${endpoint.name}”?`}
      description={
        <span className="wrap-anywhere">The events that are waiting go to {endpoint.url} at once.</span>
      }
      confirmLabel="Resume the endpoint"
      done="The endpoint is active."
      onClose={onClose}
      call={() => callApi('POST', `/webhook-endpoints/${endpoint.id}/resume`)}
    />
  );
}

export function DeleteDialog({ endpoint, onClose }: EndpointDialogProps): ReactNode {
  const router = useRouter();
  return (
    <ChangeDialog
      title={`Delete “${endpoint.name}”?`}
      description="Its deliveries go with it, and those that are waiting are never sent. This cannot be undone."
      confirmLabel="Delete the endpoint"
      variant="danger"
      done="The endpoint was deleted."
      onClose={onClose}
      onDone={() => router.push('/webhooks')}
      call={() => callApi('DELETE', `/webhook-endpoints/${endpoint.id}`)}
    />
  );
}
