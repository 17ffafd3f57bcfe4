import type { ReactNode } from 'react';

/** The options of a `Select`, from labels by value. `blank` labels a first option that chooses nothing. */
export function Options({
  labels,
  blank,
}: {
  labels: Readonly<Record<string, string>>;
  blank?: string;
}): ReactNode {
  return (
    <>
      {blank !== undefined && <option value="">{blank}</option>}
      {Object.entries(labels).map(([value, label]) => (
        <option key={value} value={value}>
          {label}
        </option>
      ))}
    </>
  );
}
