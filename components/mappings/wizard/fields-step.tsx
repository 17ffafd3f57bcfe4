'use client';

import type { ReactNode } from 'react';
import { AMOUNT_FORMAT_LABELS, FIELD_LABELS, fieldsOf, isAskedAtUpload } from '@/components/mappings/labels';
import type { FieldName } from '@/lib/formats/issue-file/mapping';
import { CodeOptions } from './code-options';
import { Choose, CONTROL_GRID, Group } from './controls';
import { useEditor } from './editor';
import { LocationPicker } from './location-picker';
import { Ruler } from './ruler';
import { TotalsOptions } from './totals-options';
import { withField, type WorkingMapping } from './working-mapping';

const DATE_ORDERS: Record<WorkingMapping['dateOrder'], string> = {
  auto: 'Month first, or ISO',
  mdy: 'Month, day, year',
  dmy: 'Day, month, year',
  ymd: 'Year, month, day',
};

const DECIMAL_MARKS: Record<WorkingMapping['decimalMark'], string> = {
  auto: 'Work it out for each file',
  '.': 'Point: 1,250.00',
  ',': 'Comma: 1.250,00',
};

const ALWAYS_IN_THE_FILE: readonly FieldName[] = ['serial', 'amount', 'postedDate'];

function withoutField(name: FieldName, mapping: WorkingMapping): string {
  if (isAskedAtUpload(name, mapping)) return 'Not in the file: ask at upload';
  return ALWAYS_IN_THE_FILE.includes(name) || (name === 'account' && mapping.holds === 'paid_items')
    ? 'Choose its place'
    : 'Not in the file';
}

export function FieldsStep(): ReactNode {
  const { mapping, change, errorAt } = useEditor();
  return (
    <>
      <Group title="Where each field is">
        {mapping.fileType === 'fixed' && <Ruler />}
        <div className={CONTROL_GRID}>
          {fieldsOf(mapping).map((name) => (
            <LocationPicker
              key={name}
              label={FIELD_LABELS[name]}
              nowhere={withoutField(name, mapping)}
              at={mapping.fields[name]}
              error={errorAt(`fields.${name}`)}
              onChange={(at) => change(withField(mapping, name, at))}
            />
          ))}
        </div>
      </Group>
      <Group title="How values are written">
        <div className={CONTROL_GRID}>
          <Choose
            label="Amounts"
            labels={AMOUNT_FORMAT_LABELS}
            value={mapping.amountFormat}
            onChange={(amountFormat) => change({ amountFormat })}
          />
          <Choose
            label="Decimal mark"
            labels={DECIMAL_MARKS}
            value={mapping.decimalMark}
            onChange={(decimalMark) => change({ decimalMark })}
          />
          <Choose
            label="Dates"
            hint="With or without separators."
            labels={DATE_ORDERS}
            value={mapping.dateOrder}
            onChange={(dateOrder) => change({ dateOrder })}
          />
        </div>
      </Group>
      {mapping.holds === 'issues' && (
        <Group title="Issues and voids">
          <CodeOptions />
        </Group>
      )}
      <Group title="Totals">
        <TotalsOptions />
      </Group>
    </>
  );
}
