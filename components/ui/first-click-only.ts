import type { MouseEvent } from 'react';

/** For a button that brings the next item under the pointer, which the rest of a double click would decide unseen. */
export function firstClickOnly(act: () => void): (click: MouseEvent) => void {
  return ({ detail: clickCount }) => {
    if (clickCount <= 1) act();
  };
}
