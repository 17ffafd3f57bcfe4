'use client';

import { useRouter } from 'next/navigation';
import type { ReactNode } from 'react';
import { callApi } from '@/components/api/call-api';
import { messageBeyond, useChange } from '@/components/api/use-change';
import { Button, ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Field } from '@/components/ui/field';
import { Form } from '@/components/ui/form';
import { filledIn } from '@/components/ui/form-values';
import { Notice } from '@/components/ui/notice';
import { Options } from '@/components/ui/options';
import { Select } from '@/components/ui/select';
import { stepHref, wizardHref } from './stages';

interface Format {
  id: string;
  name: string;
}

interface FormatStepProps {
  clientId: string;
  chosen: string | undefined;
  saved: readonly (Format & { clientId: string | null })[];
  layouts: readonly Format[];
}

function Group({ label, formats }: { label: string; formats: readonly Format[] }): ReactNode {
  if (formats.length === 0) return null;
  return (
    <optgroup label={label}>
      <Options labels={Object.fromEntries(formats.map(({ id, name }) => [id, name]))} />
    </optgroup>
  );
}

export function FormatStep({ clientId, chosen, saved, layouts }: FormatStepProps): ReactNode {
  const router = useRouter();
  const { pending, failure, make } = useChange();
  const message = messageBeyond([], failure);

  function save(values: FormData): void {
    const { format } = filledIn(values);
    const choice = layouts.some(({ id }) => id === format) ? { layout: format } : { mappingId: format };
    make(
      () => callApi('PUT', `/clients/${clientId}/file-format`, choice),
      () => router.push(stepHref(clientId, 'trial')),
    );
  }

  return (
    <div className="grid grid-cols-1 gap-5 md:grid-cols-2">
      <Card title="Start from the client's own file">
        <p className="mb-4 text-pretty text-muted">
          Take any file that its accounting system writes. The layout is worked out from it, and you come back
          here to try it.
        </p>
        <ButtonLink href={wizardHref(clientId)} variant={chosen ? 'secondary' : 'primary'}>
          Set up a mapping
        </ButtonLink>
      </Card>
      <Card title="Or choose a known format">
        <Form action={save} className="grid grid-cols-1 gap-4">
          <Field name="format" label="File format">
            <Select defaultValue={chosen ?? layouts[0]?.id}>
              <Group label="The client's mappings" formats={saved.filter((mapping) => mapping.clientId)} />
              <Group label="The bank's mappings" formats={saved.filter((mapping) => !mapping.clientId)} />
              <Group label="Built-in layouts" formats={layouts} />
            </Select>
          </Field>
          {message && <Notice tone="danger">{message}</Notice>}
          <Button
            type="submit"
            variant={chosen ? 'primary' : 'secondary'}
            pending={pending}
            className="justify-self-start"
          >
            Use this format
          </Button>
        </Form>
      </Card>
    </div>
  );
}
