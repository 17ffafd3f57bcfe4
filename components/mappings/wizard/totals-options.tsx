'use client';

import type { ReactNode } from 'react';
import { AMOUNT_FORMAT_LABELS } from '@/components/mappings/labels';
import { Checkbox } from '@/components/ui/checkbox';
import { Conditions } from './conditions';
import { Choose, CONTROL_GRID } from './controls';
import { useEditor } from './editor';
import { LocationPicker } from './location-picker';
import type { WorkingTotals } from './working-mapping';

const SOURCES: Record<WorkingTotals['source'], string> = {
  none: 'Not required',
  upload: 'Typed in at upload',
  header: "In the file's header",
  trailer: "In the file's trailer",
};

export function TotalsOptions(): ReactNode {
  const { mapping, change, errorAt } = useEditor();
  const { totals } = mapping;
  const set = (changes: Partial<WorkingTotals>): void => change({ totals: { ...totals, ...changes } });
  const inFile = totals.source === 'header' || totals.source === 'trailer';
  const unplaced = totals.count || totals.amount ? undefined : errorAt('totals');

  return (
    <>
      <div className={CONTROL_GRID}>
        <Choose
          label="Control totals"
          labels={SOURCES}
          value={totals.source}
          error={totals.source === 'upload' ? errorAt('totals') : undefined}
          onChange={(source) => set({ source })}
        />
        {inFile && (
          <>
            <LocationPicker
              label="Item count"
              nowhere="Not given"
              at={totals.count}
              error={errorAt('totals.count')}
              onChange={(count) => set({ count })}
            />
            <LocationPicker
              label="Total amount"
              nowhere="Not given"
              at={totals.amount}
              error={errorAt('totals.amount') ?? unplaced}
              onChange={(amount) => set({ amount })}
            />
            <Choose
              label="The total is written"
              labels={{ same: 'Like the amounts', ...AMOUNT_FORMAT_LABELS }}
              value={totals.amountFormat ?? 'same'}
              onChange={(format) => set({ amountFormat: format === 'same' ? null : format })}
            />
          </>
        )}
      </div>
      {totals.source !== 'none' && (
        <Checkbox
          label="Voids count toward the totals"
          checked={totals.includeVoids}
          onChange={({ target }) => set({ includeVoids: target.checked })}
        />
      )}
      {inFile && (
        <>
          <Checkbox
            label="Totals that are all zeros are not checked"
            checked={totals.zeroMeansAbsent}
            onChange={({ target }) => set({ zeroMeansAbsent: target.checked })}
          />
          <Conditions
            legend={`The totals are in the ${totals.source === 'header' ? 'first' : 'last'} row, or else in each row where`}
            joiner="and"
            path="totals.when"
            conditions={totals.when}
            onChange={(when) => set({ when })}
          />
        </>
      )}
    </>
  );
}
