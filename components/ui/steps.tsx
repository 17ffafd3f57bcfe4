import { clsx } from 'clsx';
import { Check } from 'lucide-react';
import type { ReactNode } from 'react';

interface StepsProps {
  steps: readonly string[];
  currentIndex: number;
  /** Makes each other step a button. */
  onSelect?: (index: number) => void;
}

export function Steps({ steps, currentIndex, onSelect }: StepsProps): ReactNode {
  return (
    <ol aria-label="Steps" className="flex items-center gap-2 sm:gap-3">
      {steps.map((step, index) => {
        const [done, current] = [index < currentIndex, index === currentIndex];
        return (
          <li
            key={step}
            aria-current={current ? 'step' : undefined}
            className="relative flex items-center gap-2 not-last:grow not-last:after:h-px not-last:after:grow not-last:after:bg-line-strong sm:not-last:after:ml-1"
          >
            <span
              className={clsx(
                'grid size-6 shrink-0 place-items-center rounded-full text-xs font-semibold',
                done && 'bg-accent-soft text-accent',
                current && 'bg-accent text-on-accent',
                !done && !current && 'border border-line-strong text-muted',
              )}
            >
              {done ? <Check role="img" aria-label="Done" className="size-3.5" /> : index + 1}
            </span>
            <span className={clsx('text-sm font-medium', !current && 'text-muted max-sm:sr-only')}>
              {step}
            </span>
            {onSelect && !current && (
              <button
                type="button"
                aria-label={`Go to ${step}`}
                onClick={() => onSelect(index)}
                className="absolute inset-0 rounded-sm"
              />
            )}
          </li>
        );
      })}
    </ol>
  );
}
