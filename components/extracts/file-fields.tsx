import type { ReactNode } from 'react';
import { Checkbox } from '@/components/ui/checkbox';
import type { ExtractDefinition } from '@/lib/formats/extract/definition';
import { DATE_FORMATS } from '@/lib/formats/extract/fields';
import { Pick } from './pick';

const FILE_TYPES = { delimited: 'Delimited', fixed: 'Fixed width' };
const DELIMITERS = { ',': 'Comma', '\t': 'Tab', '|': 'Bar', ';': 'Semicolon' };
const DATES = Object.fromEntries(DATE_FORMATS.map((form) => [form, form])) as Record<
  ExtractDefinition['dateFormat'],
  string
>;
const AMOUNTS = {
  decimal: '1250.00',
  implied: '125000, in cents',
  grouped: '1,250.00',
  negative: '-1250.00',
};
const LINE_ENDS = { crlf: 'Windows (CR LF)', lf: 'Unix (LF)' };

interface FileFieldsProps {
  definition: ExtractDefinition;
  onChange: (changes: Partial<ExtractDefinition>) => void;
}

export function FileFields({ definition, onChange }: FileFieldsProps): ReactNode {
  const isDelimited = definition.fileType === 'delimited';
  return (
    <>
      <Pick
        label="Kind"
        labels={FILE_TYPES}
        value={definition.fileType}
        onChange={(fileType) => onChange({ fileType })}
      />
      {isDelimited && (
        <Pick
          label="Delimiter"
          labels={DELIMITERS}
          value={definition.delimiter}
          onChange={(delimiter) => onChange({ delimiter })}
        />
      )}
      <Pick
        label="Dates"
        labels={DATES}
        value={definition.dateFormat}
        onChange={(dateFormat) => onChange({ dateFormat })}
      />
      <Pick
        label="Amounts"
        labels={AMOUNTS}
        value={definition.amountFormat}
        onChange={(amountFormat) => onChange({ amountFormat })}
      />
      <Pick
        label="Line ends"
        labels={LINE_ENDS}
        value={definition.lineEnd}
        onChange={(lineEnd) => onChange({ lineEnd })}
      />
      <div className="col-span-full flex flex-wrap gap-x-6">
        <Checkbox
          label="Begin with a line of headings"
          checked={definition.headings}
          onChange={({ target }) => onChange({ headings: target.checked })}
        />
        {isDelimited && (
          <Checkbox
            label="Put every value in quotes"
            checked={definition.quoteAll}
            onChange={({ target }) => onChange({ quoteAll: target.checked })}
          />
        )}
      </div>
    </>
  );
}
