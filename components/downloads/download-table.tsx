'use client';

import { useRouter } from 'next/navigation';
import { type ReactNode, useEffect } from 'react';
import { ClientName } from '@/components/accounts/client-name';
import { apiUrl } from '@/components/api/call-api';
import type { Column } from '@/components/data-table/column';
import { DataTable, type ListProps } from '@/components/data-table/data-table';
import { Amount } from '@/components/ui/amount';
import { Blank } from '@/components/ui/blank';
import { formatFileSize } from '@/components/ui/format-file-size';
import { Instant } from '@/components/ui/instant';
import { StatusBadge } from '@/components/ui/status-badge';
import { TextLink } from '@/components/ui/text-link';
import type { Tone } from '@/components/ui/tone';
import { formatPeriod } from '@/lib/core/dates';
import { formatCount } from '@/lib/core/text';
import type { DownloadView } from '@/lib/downloads/download-view';

const POLL_MILLISECONDS = 1500;

const STATES: Record<DownloadView['state'], [Tone, string]> = {
  queued: ['info', 'Being made'],
  waiting: ['warning', 'Waiting'],
  ready: ['success', 'Ready'],
  failed: ['danger', 'Not made'],
  expired: ['neutral', 'Removed'],
};

function FileCell({ id, title, state, reason, fileName, sizeBytes, clientName }: DownloadView): ReactNode {
  const isReady = state === 'ready';
  return (
    <>
      {isReady ? (
        <TextLink href={apiUrl(`/downloads/${id}/content`)} download>
          {title}
        </TextLink>
      ) : (
        title
      )}
      <ClientName of={{ clientName: clientName ?? "The bank's own" }} />
      <span className="block text-xs font-normal text-muted">
        {isReady
          ? `${fileName?.split('.').at(-1)?.toUpperCase() ?? ''} · ${formatFileSize(sizeBytes ?? 0)}`
          : reason}
      </span>
    </>
  );
}

const FILE: Column<DownloadView>[] = [
  { id: 'file', header: 'File', width: 'grow', cell: (file) => <FileCell {...file} /> },
  { id: 'covers', header: 'Covers', cell: formatPeriod },
  {
    id: 'ordered',
    header: 'Ordered',
    cell: ({ orderedAt, orderedBy }) => (
      <>
        <Instant at={orderedAt} />
        <span className="block text-xs text-muted">{orderedBy}</span>
      </>
    ),
  },
];

const TOTALS: Column<DownloadView>[] = [
  {
    id: 'items',
    header: 'Checks',
    align: 'right',
    cell: ({ itemCount }) => (itemCount === null ? <Blank /> : formatCount(itemCount)),
  },
  {
    id: 'amount',
    header: 'Amount',
    align: 'right',
    cell: ({ totalCents }) => (totalCents === null ? <Blank /> : <Amount cents={totalCents} />),
  },
];

const STATUS: Column<DownloadView> = {
  id: 'status',
  header: 'Status',
  phone: 'figure',
  cell: ({ state }) => <StatusBadge tone={STATES[state][0]}>{STATES[state][1]}</StatusBadge>,
};

const COLUMNS = { downloads: [...FILE, STATUS], extracts: [...FILE, ...TOTALS, STATUS] };

/** Draws the page again for as long as one of its files is being made. */
export function DownloadTable({
  of,
  ...list
}: ListProps<DownloadView> & { of: keyof typeof COLUMNS }): ReactNode {
  const router = useRouter();
  const isBusy = list.data.some(({ state }) => state === 'queued');
  useEffect(() => {
    if (!isBusy) return;
    const timer = setInterval(() => router.refresh(), POLL_MILLISECONDS);
    return () => clearInterval(timer);
  }, [isBusy, router]);

  return (
    <DataTable
      {...list}
      caption={of === 'extracts' ? 'Past extracts' : 'Downloads'}
      noun="file"
      columns={COLUMNS[of]}
    />
  );
}
