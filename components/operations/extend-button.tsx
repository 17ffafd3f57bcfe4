'use client';

import { type ReactNode, useState } from 'react';
import { callApi } from '@/components/api/call-api';
import { ChangeDialog } from '@/components/api/change-dialog';
import { useBankTimeZone } from '@/components/ui/bank-time';
import { Button } from '@/components/ui/button';
import { DateInput } from '@/components/ui/date-input';
import { Field } from '@/components/ui/field';
import { Input } from '@/components/ui/input';
import { countOf } from '@/lib/core/text';
import type { ClientWorkload } from '@/lib/exceptions/list-open-by-client';

const HOUR_MILLISECONDS = 3_600_000;

export function ExtendButton({
  workload: { clientId, clientName, deadline },
}: {
  workload: ClientWorkload;
}): ReactNode {
  const [open, setOpen] = useState(false);
  // Swedish happens to write a date and time as the two inputs take them.
  const [date, time] = new Date(Date.parse(deadline) + HOUR_MILLISECONDS)
    .toLocaleString('sv-SE', { timeZone: useBankTimeZone() })
    .split(' ');
  return (
    <>
      <Button
        size="sm"
        className="-my-1"
        aria-label={`Extend the deadline for ${clientName}`}
        onClick={() => setOpen(true)}
      >
        Extend
      </Button>
      {open && (
        <ChangeDialog<{ count: number }>
          title={`Give ${clientName} more time`}
          description="This moves no legal deadline. An item moved to a later day is flagged late, since the time to return it may run out."
          confirmLabel="Extend the deadline"
          fieldNames={['date', 'time']}
          call={(values) =>
            callApi('POST', '/operations/extensions', {
              clientId,
              date: values.get('date'),
              time: values.get('time'),
            })
          }
          done={({ count }) => `Extended the deadline of ${countOf(count, 'exception')}.`}
          onClose={() => setOpen(false)}
        >
          <div className="grid grid-cols-2 items-start gap-4">
            <Field name="date" label="Day">
              <DateInput defaultValue={date} />
            </Field>
            <Field name="time" label="Time at the bank">
              <Input type="time" defaultValue={time?.slice(0, 5)} />
            </Field>
          </div>
        </ChangeDialog>
      )}
    </>
  );
}
