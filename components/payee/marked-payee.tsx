import type { ReactNode } from 'react';
import { markDifferences } from '@/lib/payee/mark-differences';

interface MarkedPayeeProps {
  issued: string;
  read: string;
  side: 'issued' | 'read';
}

/** One of two payees, with the letters marked that the other lacks. */
export function MarkedPayee({ issued, read, side }: MarkedPayeeProps): ReactNode {
  return (
    <span className="whitespace-pre-line">
      {markDifferences(issued, read)[side].map(({ text, differs }, index) => {
        const lines = text.replaceAll('|', '\n');
        return differs ? (
          <mark
            key={index}
            className="rounded-xs bg-danger-soft text-danger underline decoration-2 underline-offset-2"
          >
            {lines}
          </mark>
        ) : (
          lines
        );
      })}
    </span>
  );
}
