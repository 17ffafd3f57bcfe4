'use client';

import { X } from 'lucide-react';
import { createContext, type ReactNode, use, useCallback, useEffect, useRef, useState } from 'react';
import { invariant } from '@/lib/core/errors';
import { Button } from './button';
import { type Tone, TONE_ICON, TONE_TEXT } from './tone';

const VISIBLE_MILLISECONDS = 6000;
const MOST_VISIBLE = 3;

interface Toast {
  id: number;
  message: string;
  tone: Tone;
}

type ShowToast = (message: string, tone?: Tone) => void;

const ToastContext = createContext<ShowToast | null>(null);

export function useToast(): ShowToast {
  const show = use(ToastContext);
  invariant(show, 'toasts are shown inside a Toaster');
  return show;
}

export function Toaster({ children }: { children: ReactNode }): ReactNode {
  const [toasts, setToasts] = useState<Toast[]>([]);
  const lastId = useRef(0);

  const show = useCallback<ShowToast>((message, tone = 'success') => {
    const id = ++lastId.current;
    setToasts((shown) => [...shown, { id, message, tone }].slice(-MOST_VISIBLE));
  }, []);

  const dismiss = useCallback((id: number): void => {
    setToasts((shown) => shown.filter((toast) => toast.id !== id));
  }, []);

  return (
    <ToastContext value={show}>
      {children}
      {/* At the top, because the buttons that decide and void stick to the bottom. */}
      <section
        aria-label="Notifications"
        aria-live="polite"
        className="fixed inset-x-3 top-3 z-50 mx-auto grid max-w-96 gap-2 print:hidden"
      >
        {toasts.map((toast) => (
          <ToastCard key={toast.id} {...toast} onDismiss={dismiss} />
        ))}
      </section>
    </ToastContext>
  );
}

function ToastCard({ id, message, tone, onDismiss }: Toast & { onDismiss: (id: number) => void }): ReactNode {
  const card = useRef<HTMLDivElement>(null);
  const Icon = TONE_ICON[tone];

  useEffect(() => {
    // A failure stays until it is dismissed, and anything else for as long as it is being read.
    if (tone === 'danger') return;
    const timer = setInterval(() => {
      if (!card.current?.matches(':hover, :focus-within')) onDismiss(id);
    }, VISIBLE_MILLISECONDS);
    return () => {
      clearInterval(timer);
    };
  }, [id, tone, onDismiss]);

  return (
    <div
      ref={card}
      className="pointer-events-auto flex animate-rise items-center gap-2.5 rounded-lg border bg-surface py-2 pr-2 pl-3.5 shadow-overlay"
    >
      <Icon className={TONE_TEXT[tone]} />
      <p className="grow py-1 font-medium wrap-anywhere">{message}</p>
      <Button
        variant="ghost"
        size="sm"
        icon={<X />}
        aria-label="Dismiss"
        onClick={() => {
          onDismiss(id);
        }}
      />
    </div>
  );
}
