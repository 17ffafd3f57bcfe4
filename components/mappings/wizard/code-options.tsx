'use client';

import type { ReactNode } from 'react';
import type { FieldName } from '@/lib/formats/issue-file/mapping';
import { ROW_TYPE_LABELS } from '@/lib/issues/issue-file-status';
import { Conditions } from './conditions';
import { Choose, CONTROL_GRID, List, LIST_HINT } from './controls';
import { type Editor, useEditor } from './editor';
import { columnAt } from './sample-columns';

const CODES_SHOWN = 8;

function codesInSample({ mapping, columns, preview }: Editor, field: FieldName): string {
  const at = mapping.fields[field];
  const column = columnAt(columns, at);
  const texts = (preview?.rows ?? []).map(({ cells }) =>
    (at && 'start' in at
      ? cells[0]?.slice(at.start - 1, at.end)
      : column && cells[column.number - 1]
    )?.trim(),
  );
  const codes = [...new Set(texts)]
    .filter((text) => text !== undefined && text !== column?.name)
    .slice(0, CODES_SHOWN);
  return codes.length
    ? `The sample has: ${codes.map((code) => (code === '' ? '(blank)' : code)).join(', ')}. `
    : '';
}

function CodeLists<Meaning extends string>(props: {
  field: FieldName;
  path: string;
  labels: Record<Meaning, string>;
  codes: Partial<Record<Meaning, string[]>>;
  onChange: (codes: Partial<Record<Meaning, string[]>>) => void;
}): ReactNode {
  const { field, path, labels, codes, onChange } = props;
  const editor = useEditor();
  const meanings = Object.keys(labels) as Meaning[];
  const faulty = meanings.find((meaning) => editor.errorAt(`${path}.${meaning}`)) ?? meanings[0];
  return (
    <>
      <p className="text-sm text-muted">
        {codesInSample(editor, field)}
        {LIST_HINT}
      </p>
      <div className={CONTROL_GRID}>
        {meanings.map((meaning) => (
          <List
            key={meaning}
            label={`Codes for ${labels[meaning].toLowerCase()}`}
            value={codes[meaning] ?? []}
            error={meaning === faulty ? editor.errorAt(path) : undefined}
            onChange={(list) => onChange({ ...codes, [meaning]: list })}
          />
        ))}
      </div>
    </>
  );
}

/** How a row says that it is an issue, a void or something else. */
export function CodeOptions(): ReactNode {
  const { mapping, change } = useEditor();
  return (
    <>
      {mapping.fields.type && (
        <CodeLists
          field="type"
          path="typeCodes"
          labels={ROW_TYPE_LABELS}
          codes={mapping.typeCodes}
          onChange={(typeCodes) => change({ typeCodes })}
        />
      )}
      {mapping.fields.action && (
        <CodeLists
          field="action"
          path="actionCodes"
          labels={{ add: 'Add', delete: 'Delete' }}
          codes={mapping.actionCodes}
          onChange={(actionCodes) => change({ actionCodes })}
        />
      )}
      <div className={CONTROL_GRID}>
        {mapping.fields.type ? (
          <Choose
            label="Any other code"
            labels={{ issue: 'Is an issue, with a warning', reject: 'Rejects the file' }}
            value={mapping.unknownTypes}
            onChange={(unknownTypes) => change({ unknownTypes })}
          />
        ) : (
          <Choose
            label="Every row is"
            labels={ROW_TYPE_LABELS}
            value={mapping.defaultType}
            onChange={(defaultType) => change({ defaultType })}
          />
        )}
        <Choose
          label="A negative amount"
          labels={{ reject: 'Rejects the file', void: 'Is a void', issue: 'Is an issued check' }}
          value={mapping.negativeAmounts}
          onChange={(negativeAmounts) => change({ negativeAmounts })}
        />
      </div>
      <Conditions
        legend="A row is also a void when"
        joiner="and"
        path="voidWhen"
        conditions={mapping.voidWhen}
        onChange={(voidWhen) => change({ voidWhen })}
      />
    </>
  );
}
