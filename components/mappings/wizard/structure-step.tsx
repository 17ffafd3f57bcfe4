'use client';

import type { ReactNode } from 'react';
import { FILE_TYPE_LABELS } from '@/components/mappings/labels';
import { Checkbox } from '@/components/ui/checkbox';
import { withHolds } from '@/lib/formats/issue-file/holds';
import { Conditions } from './conditions';
import { Choose, CONTROL_GRID, Count, Group, List } from './controls';
import { DelimiterOptions } from './delimiter-options';
import { useEditor } from './editor';
import { columnAt } from './sample-columns';
import { withFileType, withLocations, type WorkingMapping } from './working-mapping';

const ENCODINGS: Record<WorkingMapping['encoding'], string> = {
  auto: 'Work it out for each file',
  'utf-8': 'UTF-8',
  'windows-1252': 'Windows-1252',
  'utf-16le': 'UTF-16',
  'utf-16be': 'UTF-16, big-endian',
  'utf-32le': 'UTF-32',
  'utf-32be': 'UTF-32, big-endian',
  macintosh: 'Mac Roman',
  cp850: 'DOS (850)',
  ebcdic: 'EBCDIC',
};

function SheetPicker(): ReactNode {
  const { mapping, change, preview } = useEditor();
  const { sheet } = mapping;
  const names = preview?.sheets ?? [];
  const current = typeof sheet === 'number' ? (names[sheet - 1] ?? `Sheet ${sheet}`) : sheet;
  const offered = [...new Set([...names, ...(current === null ? [] : [current])])];
  return (
    <Choose
      label="Sheet"
      labels={{ '': 'The first that fits', ...Object.fromEntries(offered.map((name) => [`:${name}`, name])) }}
      value={current === null ? '' : `:${current}`}
      onChange={(key) => change({ sheet: key === '' ? null : key.slice(1) })}
    />
  );
}

const HOLDS = { issues: "A client's issued checks", paid_items: 'Paid items, from the core' };

interface StructureStepProps {
  fileTypeIsFixed: boolean;
  /** Only the bank's own, unassigned mappings may be for its core's files. */
  mayHoldPaidItems: boolean;
}

export function StructureStep({ fileTypeIsFixed, mayHoldPaidItems }: StructureStepProps): ReactNode {
  const { mapping, change, errorAt, columns } = useEditor();

  function setHasHeader(hasHeader: boolean): void {
    // Without a header, a column chosen by its name must be kept by its number.
    const numbered = withLocations(mapping, (at) => {
      const column = columnAt(columns, at)?.number;
      return column ? { column } : at;
    });
    change({ ...(hasHeader ? mapping : numbered), hasHeader });
  }

  return (
    <>
      <Group title="How the file is divided">
        <div className={CONTROL_GRID}>
          {mayHoldPaidItems && (
            <Choose
              label="The file holds"
              labels={HOLDS}
              value={mapping.holds}
              onChange={(holds) => change(withHolds(mapping, holds))}
            />
          )}
          <Choose
            label="File type"
            labels={FILE_TYPE_LABELS}
            value={mapping.fileType}
            disabled={fileTypeIsFixed}
            hint={fileTypeIsFixed && 'It cannot change while the mapping is assigned.'}
            onChange={(fileType) => change(withFileType(mapping, fileType))}
          />
          {mapping.fileType === 'delimited' && <DelimiterOptions />}
          {mapping.fileType === 'fixed' && (
            <List
              label="Record length"
              hint="Needed for a file without line ends."
              value={mapping.recordLengths.map(String)}
              error={errorAt('recordLengths')}
              onChange={(lengths) => change({ recordLengths: lengths.map(Number).filter(Number.isInteger) })}
            />
          )}
          {mapping.fileType === 'excel' ? (
            <SheetPicker />
          ) : (
            <Choose
              label="Encoding"
              labels={ENCODINGS}
              value={mapping.encoding}
              onChange={(encoding) => change({ encoding })}
            />
          )}
        </div>
      </Group>
      <Group title="Which rows are checks">
        <Checkbox
          label="The first row holds column names"
          checked={mapping.hasHeader}
          onChange={({ target }) => setHasHeader(target.checked)}
        />
        <div className={CONTROL_GRID}>
          <Count
            label="Rows to skip at the beginning"
            value={mapping.skipFirstRows}
            error={errorAt('skipFirstRows')}
            onChange={(skipFirstRows) => change({ skipFirstRows })}
          />
          <Count
            label="Rows to skip at the end"
            value={mapping.skipLastRows}
            error={errorAt('skipLastRows')}
            onChange={(skipLastRows) => change({ skipLastRows })}
          />
        </div>
        <Conditions
          legend="A row is a check only when"
          joiner="and"
          path="detailWhen"
          conditions={mapping.detailWhen}
          onChange={(detailWhen) => change({ detailWhen })}
        />
        <Conditions
          legend="Skip a row when"
          joiner="or"
          path="skipWhen"
          conditions={mapping.skipWhen}
          onChange={(skipWhen) => change({ skipWhen })}
        />
      </Group>
    </>
  );
}
