import type { ReactNode } from 'react';

export function ProductMark(): ReactNode {
  return (
    <svg aria-hidden viewBox="0 0 32 32" className="size-8 shrink-0">
      <rect width="32" height="32" rx="8" className="fill-accent" />
      <g
        fill="none"
        strokeWidth="2"
        strokeLinecap="round"
        strokeLinejoin="round"
        className="stroke-on-accent"
      >
        <path d="M16 6.5 24 9.5v6c0 4.6-3.2 8.3-8 10-4.8-1.7-8-5.4-8-10v-6z" />
        <path d="m12.5 15.8 2.5 2.5 4.6-4.9" />
      </g>
    </svg>
  );
}
