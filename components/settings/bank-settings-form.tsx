'use client';

import { type ReactNode, useState } from 'react';
import { type ApiResult, callApi } from '@/components/api/call-api';
import { sendFile } from '@/components/api/send-file';
import { messageBeyond, useChange } from '@/components/api/use-change';
import { BankLogo, useBankLogo } from '@/components/shell/bank-logo';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Checkbox } from '@/components/ui/checkbox';
import { Form } from '@/components/ui/form';
import { Notice } from '@/components/ui/notice';
import { useToast } from '@/components/ui/toaster';
import type { BankSettings } from '@/lib/bank/bank-settings';
import { AccentColorField } from './accent-color-field';
import { CalendarFields } from './calendar-fields';
import { IdentityFields } from './identity-fields';
import { LogoField } from './logo-field';
import { chosenLogo, readBankForm } from './read-bank-form';

async function save(values: FormData): Promise<ApiResult<unknown>> {
  const saved = await callApi('PATCH', '/bank/settings', readBankForm(values));
  if (saved.failure) return saved;
  const logo = chosenLogo(values);
  if (logo) return sendFile('/bank/logo', {}, logo);
  return values.has('removeLogo') ? callApi('DELETE', '/bank/logo') : saved;
}

export function BankSettingsForm({ settings }: { settings: BankSettings }): ReactNode {
  const [toast, logo] = [useToast(), useBankLogo()];
  const { pending, failure, make } = useChange();
  const [saveCount, setSaveCount] = useState(0);
  const message = messageBeyond([...Object.keys(settings), 'logo'], failure);

  function submit(values: FormData): void {
    make(
      () => save(values),
      () => {
        setSaveCount(saveCount + 1);
        toast('The settings were saved.');
      },
    );
  }

  return (
    <Form action={submit} errors={failure?.fields} className="flex flex-col gap-5">
      <Card title="Name and routing">
        <IdentityFields settings={settings} />
      </Card>
      <Card
        title="Banking day"
        description="A change applies to exceptions raised from now on. Deadlines already set stay where they are, even on a day that you close; an operator can extend them."
      >
        <CalendarFields settings={settings} />
      </Card>
      <Card title="Look" description="Shown on every page, the sign-in page included.">
        <div className="grid grid-cols-1 items-start gap-4 sm:grid-cols-2">
          <div key={saveCount} className="grid grid-cols-1 gap-3">
            <LogoField />
            {logo && (
              <div className="flex flex-wrap items-center gap-x-4 gap-y-2">
                <BankLogo logo={logo} alt="The current logo" />
                <Checkbox name="removeLogo" label="Remove it" />
              </div>
            )}
          </div>
          <AccentColorField initial={settings.accentColor} />
        </div>
      </Card>
      {message && <Notice tone="danger">{message}</Notice>}
      {failure?.fields.logo && <Notice tone="warning">Everything but the logo was saved.</Notice>}
      <Button type="submit" variant="primary" pending={pending} className="self-start">
        Save the settings
      </Button>
    </Form>
  );
}
