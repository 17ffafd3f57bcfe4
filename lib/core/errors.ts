export type RefusalKind =
  'unauthenticated' | 'forbidden' | 'not_found' | 'conflict' | 'too_large' | 'invalid' | 'too_fast';

/** Messages by the name of the input that each belongs to. */
export type FieldErrors = Record<string, string>;

/**
 * A request that the product declines on purpose. Its message is written for the person who asked,
 * and its code is stable for programs. Any other error is a fault of ours and is never shown.
 */
export class Refusal extends Error {
  override readonly name = 'Refusal';

  constructor(
    readonly kind: RefusalKind,
    readonly code: string,
    message: string,
    readonly fields: FieldErrors = {},
  ) {
    super(message);
  }
}

/** Tests by name, because the web build holds more than one copy of the class. */
export function isRefusal(error: unknown): error is Refusal {
  return error instanceof Error && error.name === 'Refusal';
}

export function forbidden(message: string): Refusal {
  return new Refusal('forbidden', 'forbidden', message);
}

export function notFound(thing: string): Refusal {
  return new Refusal('not_found', 'not_found', `That ${thing} was not found.`);
}

export function conflict(code: string, message: string): Refusal {
  return new Refusal('conflict', code, message);
}

export function invalid(field: string, message: string): Refusal {
  return new Refusal('invalid', 'invalid', message, { [field]: message });
}

/** Stops on a state that correct code cannot reach, which rolls back the transaction around it. */
export function invariant(condition: unknown, expectation: string): asserts condition {
  if (!condition) throw new Error(`Broken invariant: ${expectation}`);
}
