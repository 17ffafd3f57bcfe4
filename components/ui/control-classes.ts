import { clsx } from 'clsx';

export const CONTROL_CLASSES = clsx(
  'block min-h-9 w-full min-w-0 rounded-md border border-control bg-surface px-2.5 placeholder:text-muted',
  'focus-visible:-outline-offset-1 disabled:border-line-strong disabled:bg-sunken disabled:text-muted',
  'aria-invalid:border-danger aria-invalid:outline-danger',
  // iOS zooms the page when a control with text under 16px takes focus.
  'pointer-coarse:min-h-10 pointer-coarse:text-lg',
);
