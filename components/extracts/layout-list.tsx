import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { type ExtractLayoutView, STANDARD_LAYOUT_ID } from '@/lib/exports/paid-extract/layout-view';
import { FIELD_LABELS } from '@/lib/formats/extract/fields';

const LAYOUTS = '/exports/paid-items/layouts';

interface LayoutListProps {
  clientId: string;
  layouts: readonly ExtractLayoutView[];
  mayChange: boolean;
}

export function LayoutList({ clientId, layouts, mayChange }: LayoutListProps): ReactNode {
  return (
    <Card
      flush
      title="Layouts"
      actions={
        mayChange && (
          <ButtonLink size="sm" icon={<Plus />} href={`${LAYOUTS}/new?clientId=${clientId}`}>
            Add a layout
          </ButtonLink>
        )
      }
    >
      <ul className="divide-y">
        {layouts.map(({ id, name, definition: { fileType, columns } }) => (
          <li key={id} className="flex items-center gap-4 px-4 py-3">
            <div className="min-w-0 grow">
              <h3 className="font-medium wrap-anywhere">{name}</h3>
              <p className="text-sm text-muted">
                {fileType === 'fixed' ? 'Fixed width' : 'Delimited'}:{' '}
                {columns.map(({ field }) => FIELD_LABELS[field]).join(', ')}
              </p>
            </div>
            {mayChange && id !== STANDARD_LAYOUT_ID && (
              <ButtonLink size="sm" href={`${LAYOUTS}/${id}`} aria-label={`Edit ${name}`}>
                Edit
              </ButtonLink>
            )}
          </li>
        ))}
      </ul>
    </Card>
  );
}
