/**
 * Two items with the same reference can be taken for one. So filler that a sender repeats on every item,
 * such as zeros, `NONREF` or `CHQ`, must count as no reference, or a duplicate would pass for its original.
 */
export function toReference(text: string | null): string | null {
  return text !== null && /[1-9]/.test(text) ? text : null;
}
