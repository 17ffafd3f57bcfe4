import type { ReactNode } from 'react';

interface ProgressBarProps {
  label: string;
  /** Leave out, or pass null, while the amount of work is unknown. */
  value?: number | null;
  max?: number;
  /** Replaces the percentage: "12,400 of 50,000 rows". */
  detail?: ReactNode;
}

export function ProgressBar({ label, value = null, max = 1, detail }: ProgressBarProps): ReactNode {
  const percent = value === null || max <= 0 ? null : Math.min(100, Math.floor((value * 100) / max));
  return (
    <div>
      <div className="mb-1.5 flex justify-between gap-4 text-sm">
        <span className="min-w-0 font-medium wrap-anywhere">{label}</span>
        <span className="shrink-0 text-muted tabular-nums">
          {detail ?? (percent !== null && `${percent}%`)}
        </span>
      </div>
      <div
        role="progressbar"
        aria-label={label}
        aria-valuenow={percent ?? undefined}
        className="h-1.5 overflow-clip rounded-full bg-line"
      >
        {percent === null ? (
          <div className="h-full w-1/3 animate-sweep rounded-full bg-accent motion-reduce:w-full motion-reduce:opacity-30" />
        ) : (
          <svg aria-hidden className="size-full">
            <rect width={`${percent}%`} height="100%" rx="3" className="fill-accent transition-[width]" />
          </svg>
        )}
      </div>
    </div>
  );
}
