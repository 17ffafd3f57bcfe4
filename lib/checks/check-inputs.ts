import { centsSchema, textSchema } from '@/lib/core/inputs';
import { LIMITS } from '@/lib/core/limits';

export const ABOVE_ZERO = 'Enter an amount above zero.';

export const issuedCentsSchema = centsSchema.min(1, ABOVE_ZERO);
export const payeeSchema = textSchema(LIMITS.payeeCharacters).nullish();
export const notesSchema = textSchema(LIMITS.notesCharacters).nullish();

/** Empty text is no text. */
export function textOrNull(text: string | null | undefined): string | null {
  return text === undefined || text === '' ? null : text;
}
