'use client';

import { Plus, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { LIMITS } from '@/lib/core/limits';
import type { Condition, Location } from '@/lib/formats/table/structure';
import { Choose, List, LIST_HINT } from './controls';
import { useEditor } from './editor';
import { LocationPicker } from './location-picker';

const TEST_LABELS: Record<Condition['test'], string> = {
  equals: 'is',
  not_equals: 'is not',
  starts_with: 'starts with',
  not_starts_with: 'does not start with',
  contains: 'contains',
  is_number: 'is a number',
  is_zero: 'is zero or blank',
};

function withTest({ at, ...rest }: Condition, test: Condition['test']): Condition {
  if (test === 'is_number' || test === 'is_zero') return { at, test };
  return { at, test, values: 'values' in rest ? rest.values : [] };
}

interface ConditionsProps {
  /** Leads into the conditions: "Skip a row when". */
  legend: string;
  joiner: 'and' | 'or';
  path: string;
  conditions: readonly Condition[];
  onChange: (conditions: Condition[]) => void;
}

export function Conditions({ legend, joiner, path, conditions, onChange }: ConditionsProps): ReactNode {
  const { mapping, errorAt } = useEditor();
  const firstPlace: Location = mapping.fileType === 'fixed' ? { start: 1, end: 1 } : { column: 1 };
  const unplaced: Location = mapping.fileType === 'fixed' ? { start: 0, end: 0 } : firstPlace;

  return (
    <fieldset className="min-w-0">
      <legend className="text-sm font-medium">{legend}</legend>
      {conditions.map((condition, index) => {
        const replace = (next: Condition): void => onChange(conditions.with(index, next));
        return (
          <div
            key={index}
            className="mt-2 grid grid-cols-[1fr_auto] items-start gap-3 rounded-md bg-canvas p-3"
          >
            <div className="grid grid-cols-1 gap-3 sm:grid-cols-3">
              <LocationPicker
                label={index === 0 ? 'Place' : `${joiner === 'and' ? 'And' : 'Or'} place`}
                nowhere="Choose…"
                at={condition.at}
                error={errorAt(`${path}.${index}.at`)}
                onChange={(at = unplaced) => replace({ ...condition, at })}
              />
              <Choose
                label="Test"
                labels={TEST_LABELS}
                value={condition.test}
                onChange={(test) => replace(withTest(condition, test))}
              />
              {'values' in condition && (
                <List
                  label="Any of"
                  hint={LIST_HINT}
                  value={condition.values}
                  error={errorAt(`${path}.${index}.values`)}
                  onChange={(values) => replace({ ...condition, values })}
                />
              )}
            </div>
            <Button
              variant="ghost"
              size="sm"
              icon={<X />}
              aria-label="Remove this condition"
              onClick={() => onChange(conditions.toSpliced(index, 1))}
            />
          </div>
        );
      })}
      {conditions.length < LIMITS.mappingConditions && (
        <Button
          size="sm"
          icon={<Plus />}
          className="mt-2"
          onClick={() => onChange([...conditions, { at: firstPlace, test: 'equals', values: [] }])}
        >
          Add a condition
        </Button>
      )}
    </fieldset>
  );
}
