import type { ReactNode } from 'react';

export function Code({ children }: { children: ReactNode }): ReactNode {
  return <code className="rounded-sm bg-sunken px-1 text-xs wrap-anywhere text-ink">{children}</code>;
}

/** A description from the OpenAPI document, whose only markup is backticks. */
export function Prose({ text }: { text: string }): ReactNode {
  return text.split('`').map((part, index) => (index % 2 === 1 ? <Code key={index}>{part}</Code> : part));
}
