import type { ComponentProps, ReactNode } from 'react';
import { Input } from './input';

export function DateInput(props: Omit<ComponentProps<'input'>, 'type'>): ReactNode {
  // Without a maximum, browsers wait for a six-digit year.
  return <Input type="date" max="9999-12-31" {...props} />;
}
