'use client';

import { Plus, X } from 'lucide-react';
import { type ReactNode, use, useId, useState } from 'react';
import { Button } from '@/components/ui/button';
import { DateInput } from '@/components/ui/date-input';
import { describedBy, FieldMessages } from '@/components/ui/field-messages';
import { FormContext } from '@/components/ui/form-context';

export function ClosedDaysField({ initial }: { initial: readonly string[] }): ReactNode {
  const [days, setDays] = useState(initial);
  const error = use(FormContext).errors?.closedDays;
  const hint = 'Weekends and Federal Reserve holidays are always closed. Add only your own.';
  const messages = { controlId: useId(), hint, error };

  return (
    <fieldset aria-describedby={describedBy(messages)} className="min-w-0 sm:col-span-2">
      <legend className="mb-1.5 text-sm font-medium">Closed days</legend>
      <div className="flex flex-wrap items-center gap-x-4 gap-y-2">
        {days.map((day, index) => (
          <div key={index} className="flex items-center gap-1">
            <DateInput
              name="closedDays"
              aria-label={`Closed day ${index + 1}`}
              value={day}
              onChange={({ target }) => setDays(days.with(index, target.value))}
            />
            <Button
              variant="ghost"
              icon={<X />}
              aria-label={`Remove closed day ${index + 1}`}
              onClick={() => setDays(days.toSpliced(index, 1))}
            />
          </div>
        ))}
        <Button size="sm" icon={<Plus />} onClick={() => setDays([...days, ''])}>
          Add a day
        </Button>
      </div>
      <FieldMessages {...messages} />
    </fieldset>
  );
}
