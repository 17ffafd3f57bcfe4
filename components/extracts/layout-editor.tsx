'use client';

import { Plus } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { type ReactNode, useRef, useState } from 'react';
import { callApi } from '@/components/api/call-api';
import { useChange } from '@/components/api/use-change';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Field } from '@/components/ui/field';
import { Form } from '@/components/ui/form';
import { Input } from '@/components/ui/input';
import { Notice } from '@/components/ui/notice';
import { useToast } from '@/components/ui/toaster';
import { fieldErrors } from '@/lib/core/inputs';
import {
  type ExtractColumn,
  type ExtractDefinition,
  extractDefinitionSchema,
} from '@/lib/formats/extract/definition';
import { ColumnRow } from './column-row';
import { FileFields } from './file-fields';
import { LayoutPreview } from './layout-preview';

interface LayoutEditorProps {
  /** Without an ID, the layout is new. */
  layout: { id?: string; clientId: string; name: string; definition: ExtractDefinition };
  doneHref: string;
}

/** The key lets a row keep the focus while it moves. */
interface Row {
  key: number;
  column: ExtractColumn;
}

export function LayoutEditor({
  layout: { id, clientId, ...initial },
  doneHref,
}: LayoutEditorProps): ReactNode {
  const [router, toast] = [useRouter(), useToast()];
  const { pending, failure, make } = useChange();
  const [file, setFile] = useState(initial.definition);
  const [rows, setRows] = useState<Row[]>(initial.definition.columns.map((column, key) => ({ key, column })));
  const nextKey = useRef(rows.length);

  const definition = { ...file, columns: rows.map(({ column }) => column) };
  const { data, error } = extractDefinitionSchema.safeParse(definition);
  const errors = error ? fieldErrors(error) : {};
  const message = errors.columns ?? (Object.keys(failure?.fields ?? {}).length === 0 && failure?.message);

  function addColumn(): void {
    setRows([...rows, { key: nextKey.current++, column: { field: 'notes', padding: 'spaces_after' } }]);
  }

  function save(values: FormData): void {
    const content = { name: values.get('name'), definition };
    make(
      () =>
        id
          ? callApi('PUT', `/extract-layouts/${id}`, content)
          : callApi('POST', '/extract-layouts', { ...content, clientId }),
      () => {
        toast('The layout is saved.');
        router.push(doneHref);
      },
    );
  }

  return (
    <Form action={save} errors={failure?.fields} className="space-y-4">
      <LayoutPreview definition={data} />
      <Card title="File">
        <div className="grid grid-cols-2 items-start gap-x-4 gap-y-3 lg:grid-cols-3">
          <Field name="name" label="Name" className="max-lg:col-span-2">
            <Input defaultValue={initial.name} />
          </Field>
          <FileFields definition={file} onChange={(changes) => setFile({ ...file, ...changes })} />
        </div>
      </Card>
      <Card
        flush
        title="Columns"
        description={`A value wider than its column stops the extract, and is never cut.${file.fileType === 'fixed' ? '' : ' Widths are optional.'}`}
        actions={
          <Button size="sm" icon={<Plus />} onClick={addColumn}>
            Add a column
          </Button>
        }
      >
        <ol className="divide-y">
          {rows.map((row, index) => (
            <ColumnRow
              key={row.key}
              column={row.column}
              number={index + 1}
              isLast={index === rows.length - 1}
              hasHeading={file.headings}
              errorAt={(part) => errors[`columns.${index}.${part}`]}
              onChange={(changes) =>
                setRows(rows.with(index, { ...row, column: { ...row.column, ...changes } }))
              }
              onMove={(step) => setRows(rows.toSpliced(index, 1).toSpliced(index + step, 0, row))}
              onRemove={() => setRows(rows.toSpliced(index, 1))}
            />
          ))}
        </ol>
      </Card>
      {message && <Notice tone="danger">{message}</Notice>}
      <Button type="submit" variant="primary" pending={pending}>
        Save the layout
      </Button>
    </Form>
  );
}
