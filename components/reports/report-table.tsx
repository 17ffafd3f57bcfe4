'use client';

import { type ReactNode, useMemo } from 'react';
import type { Column } from '@/components/data-table/column';
import { DataTable } from '@/components/data-table/data-table';
import { TextLink } from '@/components/ui/text-link';
import { isNumeric } from '@/lib/formats/tabular/cell-text';
import type { ColumnView, ReportView, RowView } from '@/lib/reports/report-view';
import { ReportCell } from './report-cell';

const TOTALS = 'totals';

/** A file gives these columns of their own. On screen they share the account's, to leave room. */
const WITH_ACCOUNT = ['accountNickname', 'clientName'];

function AccountCell({ values }: RowView): ReactNode {
  return (
    <>
      {values.accountNickname}{' '}
      <span className="text-muted">
        <ReportCell type="account" value={values.account} />
      </span>
      {values.clientName && <span className="block text-sm text-muted">{values.clientName}</span>}
    </>
  );
}

function TotalCell({
  column,
  isFirst,
  row,
}: {
  column: ColumnView;
  isFirst: boolean;
  row: RowView;
}): ReactNode {
  return (
    <strong className="font-semibold">
      {column.key in row.values ? (
        <ReportCell type={column.type} value={row.values[column.key]} />
      ) : (
        isFirst && 'Report total'
      )}
    </strong>
  );
}

function toColumn(column: ColumnView, index: number): Column<RowView> {
  const { key, label, type } = column;
  const wraps = type === 'text' || type === 'instant' || type === 'account';
  function cell(row: RowView): ReactNode {
    if (row.id === TOTALS) return <TotalCell column={column} isFirst={index === 0} row={row} />;
    const href = row.links[key];
    const content =
      key === 'account' ? <AccountCell {...row} /> : <ReportCell type={type} value={row.values[key]} />;
    const linked = href ? <TextLink href={href}>{content}</TextLink> : content;
    return wraps ? <div className="@2xl:max-w-72 @2xl:wrap-break-word">{linked}</div> : linked;
  }
  return {
    id: key,
    header: label,
    cell,
    align: isNumeric(type) ? 'right' : undefined,
    width: wraps ? 'grow' : 'fit',
  };
}

export function ReportTable({ view, empty }: { view: ReportView; empty: ReactNode }): ReactNode {
  const { title, columns, data, totals, count, nextCursor, previousCursor } = view;
  const shown = useMemo(() => {
    const hasAccount = columns.some(({ key }) => key === 'account');
    return columns.filter(({ key }) => !hasAccount || !WITH_ACCOUNT.includes(key)).map(toColumn);
  }, [columns]);
  const rows = useMemo(
    () =>
      data.length > 0 && Object.keys(totals).length > 0
        ? [...data, { id: TOTALS, values: totals, links: {} }]
        : data,
    [data, totals],
  );
  return (
    <div className="text-sm print:[zoom:0.6] [&_td:has(strong:empty)]:@max-2xl:hidden [&_th]:min-w-0 [&_th]:whitespace-normal">
      <DataTable
        caption={title}
        columns={shown}
        data={rows}
        count={count}
        noun="row"
        nextCursor={nextCursor}
        previousCursor={previousCursor}
        empty={empty}
      />
    </div>
  );
}
