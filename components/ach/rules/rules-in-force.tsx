'use client';

import type { ReactNode } from 'react';
import { DataTable } from '@/components/data-table/data-table';
import type { AchRuleView } from '@/lib/ach/rules/rule-view';
import { ORIGINATOR_COLUMN, TERMS_COLUMN, USE_COLUMN } from './rule-columns';

const COLUMNS = [ORIGINATOR_COLUMN, TERMS_COLUMN, USE_COLUMN];

export function RulesInForce({
  accountName,
  rules,
}: {
  accountName: string;
  rules: readonly AchRuleView[];
}): ReactNode {
  return (
    <DataTable
      caption={`Filters and blocks on ${accountName}`}
      columns={COLUMNS}
      data={rules}
      rowHref={({ id }) => `/ach/rules/${id}`}
    />
  );
}
