import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { apiUrl } from '@/components/api/call-api';
import { ButtonLink } from '@/components/ui/button';
import type { AchFileFilter } from '@/lib/ach/reporting/file-scope';
import type { AchFileView } from '@/lib/ach/reporting/list-files';
import { countOf } from '@/lib/core/text';

interface FileListProps {
  files: readonly AchFileView[];
  filter: AchFileFilter;
}

export function FileList({ files, filter }: FileListProps): ReactNode {
  return (
    <ul className="divide-y transition-opacity group-has-data-filtering/page:opacity-50">
      {files.map(({ id, name, description, entryCount }) => (
        <li key={id} className="flex flex-wrap items-center gap-x-6 gap-y-2 px-4 py-3">
          <div className="min-w-0 grow basis-72">
            <h3 className="font-medium">{name}</h3>
            <p className="text-sm text-muted">{description}</p>
          </div>
          {entryCount === 0 ? (
            <p className="text-sm text-muted">No entries for this file</p>
          ) : (
            <ButtonLink href={apiUrl(`/ach-files/${id}`, filter)} download icon={<Download />}>
              Download {countOf(entryCount, 'entry', 'entries')}
              <span className="sr-only"> as {name}</span>
            </ButtonLink>
          )}
        </li>
      ))}
    </ul>
  );
}
