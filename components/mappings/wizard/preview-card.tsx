'use client';

import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import { ProblemTable } from '@/components/files/problem-table';
import { Card } from '@/components/ui/card';
import { Notice } from '@/components/ui/notice';
import { Skeleton } from '@/components/ui/skeleton';
import { StatusBadge } from '@/components/ui/status-badge';
import { formatDollars } from '@/lib/core/money';
import { countOf } from '@/lib/core/text';
import { useEditor } from './editor';
import { ParsedRows } from './parsed-rows';
import { RawRows } from './raw-rows';
import type { LivePreview } from './use-preview';

/** On a large screen the preview stays in view beneath the options that change it. */
const DOCKED =
  'roomy:sticky roomy:bottom-3 roomy:z-10 roomy:shadow-overlay roomy:**:[[role=region]]:max-h-44';

interface PreviewCardProps {
  live: LivePreview;
  raw: boolean;
  docked: boolean;
}

export function PreviewCard({ live, raw, docked }: PreviewCardProps): ReactNode {
  const { mapping } = useEditor();
  const { preview, failure, stale } = live;
  if (failure) return <Notice tone="danger">{failure}</Notice>;
  if (!preview) return <Skeleton className="h-48" />;

  const { reading } = preview;
  const problems = reading?.problems ?? preview.problems;
  const parsed = reading && !raw;
  return (
    <>
      <Card
        flush
        className={docked ? DOCKED : undefined}
        title="Preview"
        description={
          parsed
            ? 'Each value as it is read, over its text in the file.'
            : 'The sample, divided into rows and cells.'
        }
        actions={
          <p role="status" className="flex flex-wrap items-center gap-2 text-sm">
            {reading ? (
              <>
                <span className="font-medium">
                  {countOf(reading.count, 'item')} · {formatDollars(reading.totalCents)}
                </span>
                {reading.errorCount > 0 ? (
                  <StatusBadge tone="danger">{countOf(reading.errorCount, 'error')}</StatusBadge>
                ) : (
                  <StatusBadge tone="success">No errors</StatusBadge>
                )}
              </>
            ) : (
              <StatusBadge tone="neutral">The mapping is not finished</StatusBadge>
            )}
          </p>
        }
      >
        <div aria-busy={stale} className={clsx('transition-opacity', stale && 'opacity-60')}>
          {parsed ? <ParsedRows reading={reading} mapping={mapping} /> : <RawRows preview={preview} />}
        </div>
      </Card>
      {problems.length > 0 && (
        <Card flush title="Problems in the sample">
          <ProblemTable data={problems} count={reading?.problemCount ?? problems.length} />
        </Card>
      )}
    </>
  );
}
