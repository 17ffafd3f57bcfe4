import type { ReactNode } from 'react';

/** A sample keeps its own shape, so unlike a list it scrolls sideways rather than stacking. */
export function PreviewFrame({
  label,
  headers,
  children,
}: {
  label: string;
  headers: readonly string[];
  children: ReactNode;
}): ReactNode {
  return (
    <div
      role="region"
      aria-label={label}
      tabIndex={0}
      className="relative max-h-112 overflow-auto -outline-offset-2"
    >
      <table className="w-full text-left text-sm [&_:is(td,th)]:px-3 [&_:is(td,th)]:py-1.5 [&_td]:align-top">
        <thead className="sticky top-0 bg-canvas text-xs whitespace-nowrap text-muted shadow-[0_1px_var(--color-line)]">
          <tr>
            {headers.map((header) => (
              <th key={header} scope="col" className="font-medium">
                {header}
              </th>
            ))}
          </tr>
        </thead>
        <tbody className="divide-y">{children}</tbody>
      </table>
    </div>
  );
}
