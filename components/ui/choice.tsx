import { clsx } from 'clsx';
import { type ComponentProps, type ReactNode, useId } from 'react';

export interface ChoiceProps extends ComponentProps<'input'> {
  label: ReactNode;
  hint?: ReactNode;
  hideLabel?: boolean;
}

/** A checkbox or radio button with its label, which together make a target of at least 24px. */
export function Choice({ label, hint, hideLabel = false, className, ...props }: ChoiceProps): ReactNode {
  const hintId = useId();
  return (
    <div className={className}>
      <label className="relative flex min-h-6 w-fit min-w-6 cursor-pointer gap-2 py-0.5 has-disabled:cursor-default has-disabled:text-muted">
        <input
          {...props}
          aria-describedby={clsx(props['aria-describedby'], hint ? hintId : null) || undefined}
          className="mt-0.5 size-4 shrink-0 cursor-[inherit]"
        />
        <span className={clsx(hideLabel && 'sr-only')}>{label}</span>
      </label>
      {hint && (
        <p id={hintId} className="pl-6 text-sm text-muted">
          {hint}
        </p>
      )}
    </div>
  );
}
