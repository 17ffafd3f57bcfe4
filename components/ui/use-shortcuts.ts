'use client';

import { useEffect, useEffectEvent, useSyncExternalStore } from 'react';

const STORAGE_KEY = 'positive-pay.shortcuts';

const TYPING = 'input:not([type=checkbox]), textarea, select, [contenteditable]';

function subscribe(onChange: () => void): () => void {
  window.addEventListener('storage', onChange);
  return () => window.removeEventListener('storage', onChange);
}

/** Single keys can be set off by speech input, so a person must be able to turn them off. */
export function useShortcutsSetting(): [enabled: boolean, setEnabled: (enabled: boolean) => void] {
  const enabled = useSyncExternalStore(
    subscribe,
    () => localStorage.getItem(STORAGE_KEY) !== 'off',
    () => true,
  );
  return [
    enabled,
    (next) => {
      localStorage.setItem(STORAGE_KEY, next ? 'on' : 'off');
      // The browser tells only other tabs.
      window.dispatchEvent(new StorageEvent('storage'));
    },
  ];
}

/** Runs an action on a single key, unless the person is typing, holding the key down, or in a dialog. */
export function useShortcuts(actions: Partial<Record<string, () => void>>): void {
  const [enabled] = useShortcutsSetting();
  const press = useEffectEvent((event: KeyboardEvent) => {
    const action = actions[event.key.toLowerCase()];
    if (!action || event.repeat || event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.target instanceof Element && event.target.closest(TYPING)) return;
    if (document.querySelector('[role=dialog], [role=menu]')) return;
    event.preventDefault();
    action();
  });

  useEffect(() => {
    if (!enabled) return;
    window.addEventListener('keydown', press);
    return () => window.removeEventListener('keydown', press);
  }, [enabled]);
}
