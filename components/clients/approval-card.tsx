'use client';

import { type ReactNode, useState } from 'react';
import { z } from 'zod';
import { type ApiResult, callApi, refusedAt } from '@/components/api/call-api';
import { ChangeDialog } from '@/components/api/change-dialog';
import { dollarsSchema } from '@/components/page/dollars-schema';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Checkbox } from '@/components/ui/checkbox';
import { DescriptionList } from '@/components/ui/description-list';
import { Field } from '@/components/ui/field';
import { filledIn } from '@/components/ui/form-values';
import { MoneyInput } from '@/components/ui/money-input';
import { APPROVAL_KIND_LABELS } from '@/lib/approvals/vocabulary';
import type { ClientView } from '@/lib/clients/client-view';
import { fieldErrors } from '@/lib/core/inputs';
import { formatDecimal, formatDollars } from '@/lib/core/money';

const thresholdSchema = z.object({ approvalThresholdCents: dollarsSchema.default(0) });

function ApprovalDialog({ client, onClose }: { client: ClientView; onClose: () => void }): ReactNode {
  function save(values: FormData): Promise<ApiResult<unknown>> {
    const { data, error } = thresholdSchema.safeParse(filledIn(values));
    if (error) return Promise.resolve(refusedAt(fieldErrors(error)));
    return callApi('PATCH', `/clients/${client.id}`, {
      ...data,
      approvalKinds: values.getAll('approvalKinds'),
    });
  }

  return (
    <ChangeDialog
      title="Dual approval"
      description="Nobody approves their own work, so the client needs at least two users. What already waits goes on waiting."
      confirmLabel="Save"
      fieldNames={['approvalThresholdCents']}
      call={save}
      done="Dual approval was saved."
      onClose={onClose}
    >
      <fieldset className="grid gap-1">
        <legend className="mb-1.5 text-sm font-medium">Needs a second person</legend>
        {Object.entries(APPROVAL_KIND_LABELS).map(([kind, label]) => (
          <Checkbox
            key={kind}
            name="approvalKinds"
            value={kind}
            label={label}
            defaultChecked={client.approvalKinds.some((chosen) => chosen === kind)}
          />
        ))}
      </fieldset>
      <Field name="approvalThresholdCents" label="From this amount up">
        <MoneyInput defaultValue={formatDecimal(client.approvalThresholdCents)} />
      </Field>
    </ChangeDialog>
  );
}

export function ApprovalCard({ client, editable }: { client: ClientView; editable: boolean }): ReactNode {
  const [open, setOpen] = useState(false);
  const { approvalKinds, approvalThresholdCents } = client;
  return (
    <Card
      title="Dual approval"
      actions={
        editable && (
          <Button size="sm" aria-label="Change dual approval" onClick={() => setOpen(true)}>
            Change
          </Button>
        )
      }
    >
      {approvalKinds.length === 0 ? (
        <p className="text-muted">Off. No work needs a second person.</p>
      ) : (
        <DescriptionList
          items={[
            {
              label: 'Needed for',
              value: approvalKinds.map((kind) => <p key={kind}>{APPROVAL_KIND_LABELS[kind]}</p>),
            },
            {
              label: 'From',
              value: approvalThresholdCents > 0 ? formatDollars(approvalThresholdCents) : 'Any amount',
            },
          ]}
        />
      )}
      {open && <ApprovalDialog client={client} onClose={() => setOpen(false)} />}
    </Card>
  );
}
