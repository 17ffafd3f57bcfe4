import { setFlagsFromString } from 'node:v8';

/** Fifty times V8's own, and roughly the bytes of code that a function runs before it is optimised. */
const TIERING_BUDGET = 90_000_000;

/**
 * Left alone, V8 spends seconds of every start optimising Prisma's query compiler, which has little to do
 * afterwards. OCR's loops soon use up the larger budget too. Call this before any WebAssembly is loaded.
 */
export function optimiseWasmLater(): void {
  setFlagsFromString(`--wasm-tiering-budget=${TIERING_BUDGET}`);
}
