'use client';

import { useRouter } from 'next/navigation';
import type { ReactNode } from 'react';
import { callApi } from '@/components/api/call-api';
import { messageBeyond, useChange } from '@/components/api/use-change';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Field } from '@/components/ui/field';
import { Form } from '@/components/ui/form';
import { Input } from '@/components/ui/input';
import { Notice } from '@/components/ui/notice';
import type { ClientView } from '@/lib/clients/client-view';
import { stepHref } from './stages';

/** Makes the client or, on coming back to this step, renames it. */
export function ClientStep({ client }: { client?: ClientView }): ReactNode {
  const router = useRouter();
  const { pending, failure, make } = useChange();
  const message = messageBeyond(['name'], failure);

  function save(values: FormData): void {
    const body = { name: values.get('name') };
    make<{ id: string }>(
      () => (client ? callApi('PATCH', `/clients/${client.id}`, body) : callApi('POST', '/clients', body)),
      // Replaced, so that the back button cannot lead to making the client twice.
      ({ id }) => router.replace(stepHref(id, 'accounts')),
    );
  }

  return (
    <Card title="Client">
      <Form action={save} errors={failure?.fields} className="grid max-w-md grid-cols-1 gap-4">
        <Field name="name" label="Client name" hint="The business's name, as its people will see it.">
          <Input autoComplete="off" autoFocus defaultValue={client?.name} />
        </Field>
        {message && <Notice tone="danger">{message}</Notice>}
        <Button type="submit" variant="primary" pending={pending} className="justify-self-start">
          Save and continue
        </Button>
      </Form>
    </Card>
  );
}
