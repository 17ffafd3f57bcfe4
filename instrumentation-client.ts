// Runs in the browser before anything else, and fits two libraries to the content security policy.
import { setNonce } from 'get-nonce';
import { config } from 'zod/v4/core';

// Zod would otherwise try `eval`, to see whether it may.
config({ jitless: true });

// Radix locks scrolling behind a dialog with a style element, and takes its nonce from here.
setNonce(document.querySelector<HTMLScriptElement>('script[nonce]')?.nonce ?? '');
