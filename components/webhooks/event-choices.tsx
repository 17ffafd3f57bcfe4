'use client';

import { type ReactNode, use, useId } from 'react';
import { Choice } from '@/components/ui/choice';
import { describedBy, FieldMessages } from '@/components/ui/field-messages';
import { FormContext } from '@/components/ui/form-context';
import { eventsOffered } from '@/lib/webhooks/event-catalog';

interface EventChoicesProps {
  clientId: string | null;
  /** All of them, if left out. */
  chosen?: readonly string[];
}

export function EventChoices({ clientId, chosen }: EventChoicesProps): ReactNode {
  const messages = { controlId: useId(), error: use(FormContext).errors?.events };
  return (
    <fieldset aria-describedby={describedBy(messages)} className="min-w-0">
      <legend className="mb-1.5 text-sm font-medium">Events</legend>
      <div className="grid gap-x-4 gap-y-2 sm:grid-cols-2">
        {eventsOffered(clientId).map(({ type, label, summary }) => (
          <Choice
            key={type}
            type="checkbox"
            name="events"
            value={type}
            label={label}
            hint={`${summary}.`}
            defaultChecked={chosen?.includes(type) ?? true}
          />
        ))}
      </div>
      <FieldMessages {...messages} />
    </fieldset>
  );
}
