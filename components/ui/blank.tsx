import type { ReactNode } from 'react';

/** Stands where there is no value, so that the gap does not look like a fault. */
export function Blank(): ReactNode {
  return (
    <span role="img" aria-label="None" className="text-muted">
      —
    </span>
  );
}
