'use client';

import type { ReactNode } from 'react';
import type { Column } from '@/components/data-table/column';
import { DataTable, type ListProps } from '@/components/data-table/data-table';
import { FIELD_LABELS } from '@/components/mappings/labels';
import { Blank } from '@/components/ui/blank';
import { StatusBadge } from '@/components/ui/status-badge';
import { formatCount } from '@/lib/core/text';
import type { Problem } from '@/lib/formats/problem';

const KNOWN_LABELS: Partial<Record<string, string>> = {
  ...FIELD_LABELS,
  layout: 'Layout',
  mappingId: 'Mapping',
};

/** `issueDate` reads as "Issue date". An EDI element, such as `DAD08`, goes by that name. */
function fieldLabel(field: string): string {
  if (field === field.toUpperCase()) return field;
  const words = field.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
  return KNOWN_LABELS[field] ?? words.charAt(0).toUpperCase() + words.slice(1);
}

const COLUMNS: Column<Problem>[] = [
  {
    id: 'line',
    header: 'Where',
    cell: ({ line }) => (line === null ? 'Whole file' : `Line ${formatCount(line)}`),
  },
  {
    id: 'severity',
    header: 'Kind',
    phone: 'figure',
    cell: ({ severity }) =>
      severity === 'error' ? (
        <StatusBadge tone="danger">Error</StatusBadge>
      ) : (
        <StatusBadge tone="warning">Warning</StatusBadge>
      ),
  },
  { id: 'field', header: 'Field', cell: ({ field }) => (field === null ? <Blank /> : fieldLabel(field)) },
  {
    id: 'value',
    header: 'Value',
    cell: ({ value, field }) =>
      value && field !== 'mappingId' ? (
        <code className="block w-max max-w-56 font-mono text-sm whitespace-pre-wrap">{value}</code>
      ) : (
        <Blank />
      ),
  },
  {
    id: 'message',
    header: 'What is wrong',
    cell: ({ message }) => message,
    width: 'fill',
    phone: 'subtitle',
  },
];

export function ProblemTable({ data, ...list }: ListProps<Problem>): ReactNode {
  const rows = data.map((problem, index) => ({ ...problem, id: String(index) }));
  return (
    <DataTable
      {...list}
      data={rows}
      caption="Problems"
      noun="problem"
      columns={COLUMNS}
      parameterPrefix="problem"
    />
  );
}
