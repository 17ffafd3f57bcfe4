'use client';

import { Plus, X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { callApi } from '@/components/api/call-api';
import { useChange } from '@/components/api/use-change';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Checkbox } from '@/components/ui/checkbox';
import { Field } from '@/components/ui/field';
import { Form } from '@/components/ui/form';
import { filledIn } from '@/components/ui/form-values';
import { Input } from '@/components/ui/input';
import { Notice } from '@/components/ui/notice';
import { Options } from '@/components/ui/options';
import { Select } from '@/components/ui/select';
import { useToast } from '@/components/ui/toaster';
import type { ExpectedFile } from '@/lib/bank/expected-files';
import type { FileSettings } from '@/lib/bank/file-settings';

const EXPECTED_FIELDS = { label: 'What it is', nameContains: 'Its name contains', dueTime: 'Due by' };

function ExpectedFiles({
  files,
  onChange,
}: {
  files: ExpectedFile[];
  onChange: (files: ExpectedFile[]) => void;
}): ReactNode {
  return (
    <div className="grid grid-cols-1 gap-4">
      {files.map((file, index) => (
        <div key={index} className="grid grid-cols-1 items-start gap-3 sm:grid-cols-[2fr_2fr_9rem_auto]">
          {(['label', 'nameContains', 'dueTime'] as const).map((key) => (
            <Field key={key} name={`expectedFiles.${index}.${key}`} label={EXPECTED_FIELDS[key]}>
              <Input
                type={key === 'dueTime' ? 'time' : 'text'}
                value={file[key]}
                onChange={({ target }) => onChange(files.with(index, { ...file, [key]: target.value }))}
              />
            </Field>
          ))}
          <Button
            variant="ghost"
            icon={<X />}
            aria-label={`Remove ${file.label}`}
            className="sm:mt-6.5"
            onClick={() => onChange(files.toSpliced(index, 1))}
          />
        </div>
      ))}
      <Button
        size="sm"
        icon={<Plus />}
        className="justify-self-start"
        onClick={() => onChange([...files, { label: '', nameContains: '', dueTime: '07:00' }])}
      >
        Add a file
      </Button>
    </div>
  );
}

export function FileSettingsForm({ settings }: { settings: FileSettings }): ReactNode {
  const toast = useToast();
  const { pending, failure, make } = useChange();
  const [expectedFiles, setExpectedFiles] = useState(settings.expectedFiles);
  const fields = Object.entries(failure?.fields ?? {});

  function save(values: FormData): void {
    const {
      paidCheckCodes = '',
      returnRoutingNumber = null,
      achOperatorRoutingNumber = null,
      intuitBankId = null,
      returnEncoding,
      returnFraming,
    } = filledIn(values);
    const changes = {
      reviewsPayees: values.has('reviewsPayees'),
      serialLeadsOnUs: values.has('serialLeadsOnUs'),
      paidCheckCodes: paidCheckCodes.split(/[\s,]+/).filter(Boolean),
      returnRoutingNumber,
      achOperatorRoutingNumber,
      intuitBankId,
      returnEncoding,
      returnFraming,
      expectedFiles,
    };
    make(
      () => callApi('PATCH', '/bank/file-settings', changes),
      () => toast('The settings were saved.'),
    );
  }

  return (
    <Form action={save} errors={failure?.fields} className="flex flex-col gap-5">
      <Card title="Payee match">
        <Checkbox
          name="reviewsPayees"
          label="Operators review payee exceptions first"
          hint="What they have not reached goes to the client about two hours before the cutoff."
          defaultChecked={settings.reviewsPayees}
        />
      </Card>
      <Card title="Files in and out">
        <div className="grid grid-cols-1 items-start gap-4 sm:grid-cols-2">
          <Field
            name="paidCheckCodes"
            label="More BAI2 codes for a paid check"
            optional
            hint="475 always is one."
            className="sm:col-span-2"
            error={fields.find(([name]) => name.startsWith('paidCheckCodes'))?.[1]}
          >
            <Input defaultValue={settings.paidCheckCodes.join(', ')} />
          </Field>
          <Field
            name="returnRoutingNumber"
            label="Routing number that returned checks go to"
            optional
            hint="Your exchange's. Without it, files are addressed to your own."
          >
            <Input inputMode="numeric" defaultValue={settings.returnRoutingNumber ?? ''} />
          </Field>
          <Field
            name="achOperatorRoutingNumber"
            label="Routing number that ACH returns go to"
            optional
            hint="Your ACH operator's. Without it, files are addressed to your own."
          >
            <Input inputMode="numeric" defaultValue={settings.achOperatorRoutingNumber ?? ''} />
          </Field>
          <Field name="returnEncoding" label="X9 return files are written in">
            <Select defaultValue={settings.returnEncoding}>
              <Options labels={{ ebcdic: 'EBCDIC', ascii: 'ASCII' }} />
            </Select>
          </Field>
          <Field name="returnFraming" label="Their records have">
            <Select defaultValue={settings.returnFraming}>
              <Options labels={{ prefixed: 'Length prefixes', lines: 'Line ends', bare: 'Neither' }} />
            </Select>
          </Field>
          <Field
            name="intuitBankId"
            label="Intuit's ID for the bank (INTU.BID)"
            optional
            hint="Without it, clients cannot export to QuickBooks."
          >
            <Input inputMode="numeric" defaultValue={settings.intuitBankId ?? ''} />
          </Field>
          <Checkbox
            name="serialLeadsOnUs"
            label="Our checks carry their number before the account, in the On-Us field"
            defaultChecked={settings.serialLeadsOnUs}
            className="sm:col-span-2"
          />
        </div>
      </Card>
      <Card
        title="Files expected each banking day"
        description="The operators' home page shows which have not come."
      >
        <ExpectedFiles files={expectedFiles} onChange={setExpectedFiles} />
      </Card>
      {failure && <Notice tone="danger">{fields[0]?.[1] ?? failure.message}</Notice>}
      <Button type="submit" variant="primary" pending={pending} className="self-start">
        Save the settings
      </Button>
    </Form>
  );
}
