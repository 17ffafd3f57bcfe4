// Runs in the browser before anything else, and fits two libraries to the content security policy.
import { config } from 'zod/v4/core';

declare global {
  var __webpack_nonce__: string | undefined;
}

// Zod would otherwise try `eval`, to see whether it may.
config({ jitless: true });

// Radix locks scrolling behind a dialog with a style element, and looks here for its nonce.
__webpack_nonce__ = document.querySelector<HTMLScriptElement>('script[nonce]')?.nonce;
