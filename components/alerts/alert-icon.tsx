import { clsx } from 'clsx';
import {
  AlarmClock,
  CheckCheck,
  FileCheck,
  FileClock,
  FileDown,
  FileX,
  Hourglass,
  KeyRound,
  type LucideIcon,
  Stamp,
  TriangleAlert,
  UserCheck,
  WebhookOff,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { type Tone, TONE_BACKGROUND, TONE_TEXT } from '@/components/ui/tone';
import type { AlertKind } from '@/lib/db/generated/enums';

const LOOKS: Record<AlertKind, [LucideIcon, Tone]> = {
  exceptions_waiting: [TriangleAlert, 'warning'],
  cutoff_reminder: [AlarmClock, 'warning'],
  defaults_applied: [Hourglass, 'neutral'],
  all_clear: [CheckCheck, 'success'],
  file_processed: [FileCheck, 'success'],
  file_rejected: [FileX, 'danger'],
  file_missed: [FileClock, 'warning'],
  approval_waiting: [Stamp, 'info'],
  approval_reviewed: [UserCheck, 'info'],
  download_ready: [FileDown, 'success'],
  download_failed: [FileX, 'danger'],
  webhook_failed: [WebhookOff, 'danger'],
  access_link: [KeyRound, 'info'],
  sign_in_changed: [KeyRound, 'warning'],
};

/** An alert that has been read loses its colour. */
export function AlertIcon({ kind, read }: { kind: AlertKind; read: boolean }): ReactNode {
  const [Icon, ownTone] = LOOKS[kind];
  const tone = read ? 'neutral' : ownTone;
  return (
    <span className={clsx('h-fit rounded-full p-2', TONE_BACKGROUND[tone], TONE_TEXT[tone])}>
      <Icon />
    </span>
  );
}
