'use client';

import { useRouter } from 'next/navigation';
import { type ReactNode, useState } from 'react';
import { callApi } from '@/components/api/call-api';
import { ChangeDialog } from '@/components/api/change-dialog';
import { Menu } from '@/components/ui/menu';
import type { ScheduleView } from '@/lib/schedules/schedule-view';

const ACTIONS = {
  run: {
    label: 'Run now',
    description: 'Makes a file for the latest complete period. The schedule keeps its place.',
    done: 'The file is being made.',
    route: ['POST', '/run'],
  },
  pause: {
    label: 'Pause',
    description: 'It makes no files until it is resumed.',
    done: 'The schedule is paused.',
    route: ['POST', '/pause'],
  },
  resume: {
    label: 'Resume',
    description: 'It first makes the files for the periods that it missed.',
    done: 'The schedule is running.',
    route: ['POST', '/resume'],
  },
  takeOver: {
    label: 'Take over',
    description: 'It will run with your rights, beginning with the periods that it missed.',
    done: 'The schedule is yours, and is running.',
    route: ['POST', '/resume'],
  },
  delete: {
    label: 'Delete',
    description: 'The files that it has made stay in Downloads.',
    done: 'The schedule is deleted.',
    route: ['DELETE', ''],
  },
} as const;
type Action = (typeof ACTIONS)[keyof typeof ACTIONS];

const BY_STATE = { active: ACTIONS.pause, paused: ACTIONS.resume, stopped: ACTIONS.takeOver };

export function ScheduleActions({ id, name, state, mayChange }: ScheduleView): ReactNode {
  const router = useRouter();
  const [action, setAction] = useState<Action | null>(null);
  const offered = mayChange ? [ACTIONS.run, BY_STATE[state], ACTIONS.delete] : [ACTIONS.run];
  return (
    <>
      <Menu
        label={`Actions for ${name}`}
        items={offered.map((one) => ({ label: one.label, onSelect: () => setAction(one) }))}
      />
      {action && (
        <ChangeDialog
          title={name}
          description={action.description}
          confirmLabel={action.label}
          variant={action === ACTIONS.delete ? 'danger' : 'primary'}
          call={() => callApi(action.route[0], `/schedules/${id}${action.route[1]}`)}
          done={action.done}
          onDone={() => {
            if (action === ACTIONS.run) router.push('/downloads');
          }}
          onClose={() => setAction(null)}
        />
      )}
    </>
  );
}
