'use client';

import { type ReactNode, useState } from 'react';
import { callApi } from '@/components/api/call-api';
import { messageBeyond, useChange } from '@/components/api/use-change';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Field } from '@/components/ui/field';
import { Form } from '@/components/ui/form';
import { filledIn } from '@/components/ui/form-values';
import { Input } from '@/components/ui/input';
import { Notice } from '@/components/ui/notice';
import { useToast } from '@/components/ui/toaster';
import { LIMITS } from '@/lib/core/limits';
import type { Retention } from '@/lib/retention/retention-settings';
import { PurgeDialog } from './purge-dialog';

const PAIR = 'grid grid-cols-1 items-start gap-4 sm:grid-cols-2';

/** What is not a number is sent as zero, for the API to refuse. As NaN it would travel as null, which means never. */
function readPeriods(values: FormData): Retention {
  const typed = filledIn(values);
  const period = (name: keyof Retention): number | null =>
    typed[name] === undefined ? null : Number(/^\d{1,9}$/.exec(typed[name].replaceAll(',', ''))?.[0] ?? 0);
  return {
    historyDays: period('historyDays') ?? 0,
    outstandingYears: period('outstandingYears') ?? 0,
    purgeImagesAfterDays: period('purgeImagesAfterDays'),
    purgeFilesAfterDays: period('purgeFilesAfterDays'),
  };
}

export function RetentionForm({ settings }: { settings: Retention }): ReactNode {
  const toast = useToast();
  const { pending, failure, make, forgetFailure } = useChange();
  const [sent, setSent] = useState(settings);
  const mustConfirm = failure?.fields.confirmPurge !== undefined;
  const message = mustConfirm ? null : messageBeyond(Object.keys(settings), failure);

  function save(values: FormData): void {
    const periods = readPeriods(values);
    setSent(periods);
    make(
      () => callApi('PATCH', '/bank/retention', periods),
      () => toast('The settings were saved.'),
    );
  }

  return (
    <>
      <Form action={save} errors={failure?.fields} className="flex flex-col gap-5">
        <Card
          title="What clients see"
          description="Older records leave clients’ searches. Nothing is deleted: the bank still sees them, and duplicates are still caught."
        >
          <div className={PAIR}>
            <Field
              name="historyDays"
              label="Days of history"
              hint="Paid, void and stopped checks, closed exceptions, ACH entries and teller inquiries."
            >
              <Input inputMode="numeric" defaultValue={settings.historyDays} />
            </Field>
            <Field name="outstandingYears" label="Years of outstanding checks" hint="From the issue date.">
              <Input inputMode="numeric" defaultValue={settings.outstandingYears} />
            </Field>
          </div>
        </Card>
        <Card
          title="What is destroyed"
          description={`Leave these empty to keep everything. The least is ${LIMITS.purgeMinimumDays} days, and nothing that is unsettled is touched.`}
        >
          <div className={PAIR}>
            <Field
              name="purgeImagesAfterDays"
              label="Purge check images after, in days"
              optional
              hint="X9 files hold the images too. To be rid of every copy, purge files as well."
            >
              <Input
                inputMode="numeric"
                placeholder="Never"
                defaultValue={settings.purgeImagesAfterDays ?? ''}
              />
            </Field>
            <Field
              name="purgeFilesAfterDays"
              label="Purge files after, in days"
              optional
              hint="Originals as received, and return and decision files. Their records and rows stay."
            >
              <Input
                inputMode="numeric"
                placeholder="Never"
                defaultValue={settings.purgeFilesAfterDays ?? ''}
              />
            </Field>
          </div>
        </Card>
        {message && <Notice tone="danger">{message}</Notice>}
        <Button type="submit" variant="primary" pending={pending} className="self-start">
          Save the settings
        </Button>
      </Form>
      {mustConfirm && <PurgeDialog settings={sent} onClose={forgetFailure} />}
    </>
  );
}
