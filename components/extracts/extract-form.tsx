'use client';

import { type ReactNode, useEffect, useState } from 'react';
import { apiUrl, callApi } from '@/components/api/call-api';
import { messageBeyond, useChange } from '@/components/api/use-change';
import { Range } from '@/components/data-table/range';
import { ScheduleButton } from '@/components/downloads/schedule-button';
import { Button } from '@/components/ui/button';
import { Checkbox } from '@/components/ui/checkbox';
import { Field } from '@/components/ui/field';
import { Form } from '@/components/ui/form';
import { filledIn } from '@/components/ui/form-values';
import { Notice } from '@/components/ui/notice';
import { Options } from '@/components/ui/options';
import { Select } from '@/components/ui/select';
import { useToast } from '@/components/ui/toaster';
import { formatDollars } from '@/lib/core/money';
import type { Tally } from '@/lib/core/page';
import { countOf } from '@/lib/core/text';
import type { DownloadView } from '@/lib/downloads/download-view';
import { STANDARD_LAYOUT_ID } from '@/lib/exports/paid-extract/layout-view';

const FORM_ID = 'extract';

interface ExtractFormProps {
  clientId: string;
  /** Names by ID. */
  layouts: Record<string, string>;
  /** Changes whenever an extract is ordered or finished, since what is new changes with it. */
  historyVersion: string;
  /** The options of the account field. */
  children: ReactNode;
}

/** Null until the answer for this very query has come. */
function useTally(query: string, version: string): Tally | null {
  const key = query + version;
  const [known, setKnown] = useState<{ key: string; tally: Tally }>();
  useEffect(() => {
    let isCurrent = true;
    void callApi<Tally>('GET', `/extracts/summary?${query}`).then(({ answer }) => {
      if (isCurrent && answer) setKnown({ key, tally: answer });
    });
    return () => {
      isCurrent = false;
    };
  }, [query, key]);
  return known?.key === key ? known.tally : null;
}

function describeOrder(tally: Tally | null, onlyNew: boolean): string {
  if (tally === null) return 'Extract';
  if (tally.count === 0) return onlyNew ? 'Nothing new to extract' : 'Nothing to extract';
  return `Extract ${countOf(tally.count, 'check')}, ${formatDollars(tally.totalCents)}`;
}

export function ExtractForm({ clientId, layouts, historyVersion, children }: ExtractFormProps): ReactNode {
  const toast = useToast();
  const { pending, failure, make } = useChange();
  const [typed, setTyped] = useState<Partial<Record<string, string>>>({ onlyNew: 'on' });
  const order = {
    ...typed,
    clientId,
    layoutId: typed.layoutId ?? STANDARD_LAYOUT_ID,
    onlyNew: 'onlyNew' in typed,
  };
  const tally = useTally(
    new URLSearchParams({ ...order, onlyNew: String(order.onlyNew) }).toString(),
    historyVersion,
  );
  const message = messageBeyond(['from', 'to'], failure);

  function save({ id, state }: DownloadView): void {
    if (state === 'ready')
      Object.assign(document.createElement('a'), {
        href: apiUrl(`/downloads/${id}/content`),
        download: '',
      }).click();
    toast(
      state === 'ready'
        ? 'The extract is made, and is kept below.'
        : 'This is a large extract. You will get an alert when it is ready.',
    );
  }

  return (
    <div className="space-y-4">
      <Form
        id={FORM_ID}
        autoComplete="off"
        errors={failure?.fields}
        onChange={({ currentTarget }) => setTyped(filledIn(new FormData(currentTarget)))}
        action={() => make(() => callApi<DownloadView>('POST', '/extracts', order), save)}
        className="grid grid-cols-2 items-start gap-x-4 gap-y-3 lg:grid-cols-4"
      >
        <Field name="layoutId" label="Layout" className="max-sm:col-span-2">
          <Select>
            <Options labels={layouts} />
          </Select>
        </Field>
        <Field name="accountId" label="Account" className="max-sm:col-span-2">
          <Select>{children}</Select>
        </Field>
        <Range label="Paid" kind="date" from="from" to="to" />
        <Checkbox
          name="onlyNew"
          defaultChecked
          label="Only items not yet extracted"
          hint="Each layout keeps its own record of what it has extracted."
          className="col-span-full"
        />
      </Form>
      {message && (
        <Notice tone="danger" title="No extract was made">
          {message}
        </Notice>
      )}
      <div className="flex flex-wrap gap-2">
        <Button
          type="submit"
          form={FORM_ID}
          variant="primary"
          pending={pending}
          disabled={tally?.count === 0}
        >
          {describeOrder(tally, order.onlyNew)}
        </Button>
        <ScheduleButton
          title="Paid items extract"
          subject={{ kind: 'extract', layoutId: order.layoutId, onlyNew: order.onlyNew }}
          query={order}
        />
      </div>
    </div>
  );
}
