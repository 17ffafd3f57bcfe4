/**
 * Something about the machine or the settings stops the product from starting. The message is one
 * sentence that tells the operator what to do, and is shown without a stack trace.
 */
export class StartupError extends Error {
  override readonly name = 'StartupError';
}
