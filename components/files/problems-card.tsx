import type { ReactNode } from 'react';
import { apiUrl } from '@/components/api/call-api';
import type { ListProps } from '@/components/data-table/data-table';
import { Card } from '@/components/ui/card';
import { TextLink } from '@/components/ui/text-link';
import type { Problem } from '@/lib/formats/problem';
import { ProblemTable } from './problem-table';

/** `path` is the file's route in the API. */
export function ProblemsCard({ path, ...list }: ListProps<Problem> & { path: string }): ReactNode {
  if (list.count === 0) return null;
  return (
    <Card
      flush
      title="Problems"
      actions={
        <TextLink href={apiUrl(`${path}/problems.csv`)} download>
          Download as CSV
        </TextLink>
      }
    >
      <ProblemTable {...list} />
    </Card>
  );
}
