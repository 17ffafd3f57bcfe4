import type { ReactNode } from 'react';
import { Amount } from '@/components/ui/amount';
import { Blank } from '@/components/ui/blank';
import { DateText } from '@/components/ui/date-text';
import { Instant } from '@/components/ui/instant';
import { maskAccount } from '@/lib/core/identifiers';
import { numberText } from '@/lib/formats/tabular/cell-text';
import type { Cell } from '@/lib/formats/tabular/table';
import type { ColumnView } from '@/lib/reports/report-view';

export function ReportCell({ type, value = null }: { type: ColumnView['type']; value?: Cell }): ReactNode {
  if (value === null) return <Blank />;
  if (typeof value === 'number') return type === 'money' ? <Amount cents={value} /> : numberText(type, value);
  if (type === 'date') return <DateText date={value} />;
  if (type === 'instant') return <Instant at={value} />;
  return type === 'account' ? maskAccount(value) : value;
}
