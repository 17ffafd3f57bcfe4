import {
  Ban,
  CircleCheck,
  FileCheck2,
  Gavel,
  Landmark,
  type LucideIcon,
  OctagonX,
  Pencil,
  Trash2,
  Undo2,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { Instant } from '@/components/ui/instant';
import { TextLink } from '@/components/ui/text-link';
import type { LifeEvent } from '@/lib/checks/life/life-event';

const ICONS: Record<LifeEvent['type'], LucideIcon> = {
  issue: FileCheck2,
  edit: Pencil,
  void: Ban,
  stop: OctagonX,
  cleared: CircleCheck,
  delete_issue: Trash2,
  delete_void: Undo2,
  back_out: Undo2,
  presented: Landmark,
  decided: Gavel,
};

function Step({ type, title, detail, at, by, byBank, approvedBy, file, exceptionId }: LifeEvent): ReactNode {
  const Icon = ICONS[type];
  return (
    <li className="group relative flex gap-3 pb-5 last:pb-0">
      <span aria-hidden className="absolute top-8 bottom-0 left-4 w-px bg-line group-last:hidden" />
      <span className="grid size-8 shrink-0 place-items-center rounded-full bg-sunken text-muted">
        <Icon />
      </span>
      <div className="min-w-0 space-y-0.5 pt-1.5 wrap-anywhere">
        <p className="font-medium">{title}</p>
        {detail && <p>{detail}</p>}
        <p className="text-sm text-muted">
          <Instant at={at} />
          {by && ` · ${by}${byBank ? ', at the bank' : ''}`}
          {approvedBy && ` · approved by ${approvedBy}`}
          {file && (
            <>
              {' · '}
              <TextLink href={`/issue-files/${file.id}`}>{file.name}</TextLink>
            </>
          )}
          {exceptionId && (
            <>
              {' · '}
              <TextLink href={`/exceptions/${exceptionId}`}>See the exception</TextLink>
            </>
          )}
        </p>
      </div>
    </li>
  );
}

export function CheckTimeline({ events }: { events: readonly LifeEvent[] }): ReactNode {
  return (
    <ol aria-label="History">
      {events.map((event, index) => (
        <Step key={index} {...event} />
      ))}
    </ol>
  );
}
