import type { ReactNode } from 'react';
import { DateInput } from '@/components/ui/date-input';
import { Field } from '@/components/ui/field';
import { Input } from '@/components/ui/input';

/** What every key has, whether it is for the API or for SFTP. */
export function KeyFields(): ReactNode {
  return (
    <>
      <Field name="name" label="Name" hint="The program that will use it.">
        <Input autoComplete="off" />
      </Field>
      <Field name="expiresOn" label="Expires on" optional hint="It stops as that day begins.">
        <DateInput />
      </Field>
    </>
  );
}
