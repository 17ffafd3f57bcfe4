'use client';

import { type ReactNode, type SyntheticEvent, useState } from 'react';
import { callApi } from '@/components/api/call-api';
import { useChange } from '@/components/api/use-change';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Checkbox } from '@/components/ui/checkbox';
import { Notice } from '@/components/ui/notice';
import { useToast } from '@/components/ui/toaster';
import { ALERT_KINDS } from '@/lib/notifications/alert-kinds';
import type { AlertSettings } from '@/lib/notifications/get-alert-settings';

type Choice = AlertSettings['choices'][number];

const CHANNELS = [
  { channel: 'email', label: 'By email' },
  { channel: 'inProduct', label: 'In Positive Pay' },
] as const;

function ChoiceRow({ choice, onChange }: { choice: Choice; onChange: (choice: Choice) => void }): ReactNode {
  const { label, description } = ALERT_KINDS[choice.kind];
  return (
    <div role="group" aria-label={label} className="flex flex-wrap items-center gap-x-6 gap-y-1.5 px-4 py-3">
      <div className="grow basis-72">
        <p className="font-medium">{label}</p>
        <p className="text-sm text-muted">{description}</p>
      </div>
      <div className="flex gap-6">
        {CHANNELS.map(({ channel, label: channelLabel }) => (
          <Checkbox
            key={channel}
            label={channelLabel}
            checked={choice[channel]}
            onChange={({ target }) => onChange({ ...choice, [channel]: target.checked })}
          />
        ))}
      </div>
    </div>
  );
}

export function AlertSettingsForm({ settings }: { settings: AlertSettings }): ReactNode {
  const [choices, setChoices] = useState(settings.choices);
  const { pending, failure, make } = useChange();
  const toast = useToast();

  function save(event: SyntheticEvent): void {
    event.preventDefault();
    make(
      () => callApi('PATCH', `/users/${settings.userId}/alert-settings`, { choices }),
      () => toast('Your alerts were saved.'),
    );
  }

  return (
    <form onSubmit={save} className="grid max-w-3xl gap-4">
      <Card flush>
        <div className="divide-y">
          {choices.map((choice, index) => (
            <ChoiceRow
              key={choice.kind}
              choice={choice}
              onChange={(changed) => setChoices(choices.with(index, changed))}
            />
          ))}
        </div>
      </Card>
      {failure && <Notice tone="danger">{failure.message}</Notice>}
      <Button type="submit" variant="primary" pending={pending} className="w-fit">
        Save alerts
      </Button>
    </form>
  );
}
