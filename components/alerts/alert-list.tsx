'use client';

import type { ReactNode } from 'react';
import { TableFooter } from '@/components/data-table/table-footer';
import { useTableLocation } from '@/components/data-table/use-table-location';
import type { Page } from '@/lib/core/page';
import type { AlertView } from '@/lib/notifications/alert-view';
import { AlertItem } from './alert-item';

export function AlertList({ data, ...cursors }: Page<AlertView>): ReactNode {
  const { goTo, pending } = useTableLocation(undefined, undefined);
  return (
    <>
      <ul aria-label="Alerts" aria-busy={pending} className="divide-y">
        {data.map((alert) => (
          <AlertItem key={alert.id} alert={alert} />
        ))}
      </ul>
      <TableFooter
        {...cursors}
        caption="Alerts"
        selectedCount={0}
        onPage={(cursor) => {
          goTo(cursor);
          window.scrollTo({ top: 0 });
        }}
      />
    </>
  );
}
