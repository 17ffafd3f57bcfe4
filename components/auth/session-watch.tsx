'use client';

import { type ReactNode, useEffect, useState } from 'react';
import { callApi } from '@/components/api/call-api';
import { Notice } from '@/components/ui/notice';
import { signInPathFor } from '@/lib/auth/return-path';
import type { TimeLeft } from '@/lib/sign-in/time-left';
import { watchSession } from './watch-session';

const SIGNS_OF_LIFE = ['pointerdown', 'keydown', 'wheel'];

/** Keeps a session alive while someone is at the page, warns before its end, and then clears the screen. */
export function SessionWatch(): ReactNode {
  const [warning, setWarning] = useState<TimeLeft | null>(null);

  useEffect(() => {
    const watch = watchSession({
      ask: (method) => callApi(method, '/profile/activity'),
      onWarning: setWarning,
      onEnd: () => location.replace(signInPathFor(`${location.pathname}${location.search}`)),
    });
    const listening = new AbortController();
    for (const type of SIGNS_OF_LIFE) {
      addEventListener(type, () => watch.noteInput(), {
        capture: true,
        passive: true,
        signal: listening.signal,
      });
    }
    return () => {
      listening.abort();
      watch.stop();
    };
  }, []);

  return (
    <div aria-live="assertive" className="fixed inset-x-4 top-4 z-50 mx-auto max-w-md print:hidden">
      {warning && (
        <div className="rounded-lg bg-surface shadow-overlay">
          <Notice tone="warning" title="You are about to be signed out">
            {warning.renewable
              ? 'Click anywhere or press a key to stay.'
              : 'This sign-in has reached its time limit. Save your work.'}
          </Notice>
        </div>
      )}
    </div>
  );
}
