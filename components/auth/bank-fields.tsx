import type { ReactNode } from 'react';
import { AccentColorField } from '@/components/settings/accent-color-field';
import { CalendarFields } from '@/components/settings/calendar-fields';
import { IdentityFields } from '@/components/settings/identity-fields';
import { LogoField } from '@/components/settings/logo-field';
import { Field } from '@/components/ui/field';
import { Input } from '@/components/ui/input';

function Heading({ children }: { children: string }): ReactNode {
  return <h2 className="mt-2 border-t pt-5 font-semibold">{children}</h2>;
}

export function BankFields(): ReactNode {
  return (
    <>
      <IdentityFields />
      <Heading>Banking day</Heading>
      <CalendarFields />
      <Heading>Look</Heading>
      <div className="grid grid-cols-1 items-start gap-4 sm:grid-cols-2">
        <LogoField />
        <AccentColorField initial={null} />
      </div>
      <Heading>The first admin</Heading>
      <div className="grid grid-cols-1 items-start gap-4 sm:grid-cols-2">
        <Field name="adminName" label="Your name">
          <Input autoComplete="name" />
        </Field>
        <Field name="adminEmail" label="Your email">
          <Input type="email" autoComplete="username" />
        </Field>
      </div>
    </>
  );
}
