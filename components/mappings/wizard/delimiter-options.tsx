'use client';

import { type ReactNode, useState } from 'react';
import { Field } from '@/components/ui/field';
import { Input } from '@/components/ui/input';
import { Choose, Count } from './controls';
import { useEditor } from './editor';

const OTHER = 'other';

const DELIMITERS: Record<string, string> = {
  auto: 'Work it out for each file',
  ',': 'Comma',
  '\t': 'Tab',
  ';': 'Semicolon',
  '|': 'Pipe',
  ':': 'Colon',
  ' ': 'Space',
  '-': 'Dash',
  [OTHER]: 'Another character',
};

const QUALIFIERS = { '"': 'Double quote (")', "'": "Single quote (')", none: 'None' };

export function DelimiterOptions(): ReactNode {
  const { mapping, change, errorAt } = useEditor();
  const [typing, setTyping] = useState(false);
  const other = typing || !(mapping.delimiter in DELIMITERS);

  return (
    <>
      <Choose
        label="Delimiter"
        labels={DELIMITERS}
        value={other ? OTHER : mapping.delimiter}
        error={other ? undefined : errorAt('delimiter')}
        onChange={(delimiter) => {
          setTyping(delimiter === OTHER);
          change({ delimiter: delimiter === OTHER ? '' : delimiter });
        }}
      />
      {other && (
        <Field label="Delimiter character" error={errorAt('delimiter')}>
          <Input
            maxLength={1}
            value={mapping.delimiter}
            onChange={({ target }) => change({ delimiter: target.value })}
          />
        </Field>
      )}
      <Choose
        label="Text qualifier"
        labels={QUALIFIERS}
        value={mapping.qualifier ?? 'none'}
        onChange={(qualifier) => change({ qualifier: qualifier === 'none' ? null : qualifier })}
      />
      <Count
        label="Most columns in a row"
        placeholder="As the first row"
        value={mapping.columnCount ?? 0}
        error={errorAt('columnCount')}
        onChange={(count) => change({ columnCount: count === 0 ? null : count })}
      />
    </>
  );
}
