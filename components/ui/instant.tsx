'use client';

import type { ReactNode } from 'react';
import { useBankTimeZone } from './bank-time';
import { Blank } from './blank';
import { formatInstant, type InstantFormat } from './format-instant';

interface InstantProps {
  /** An ISO instant. */
  at: string | null;
  format?: InstantFormat;
}

export function Instant({ at, format = 'full' }: InstantProps): ReactNode {
  const timeZone = useBankTimeZone();
  if (at === null) return <Blank />;
  return <time dateTime={at}>{formatInstant(new Date(at), timeZone, format)}</time>;
}
