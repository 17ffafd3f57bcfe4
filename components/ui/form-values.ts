/** A form's text by field name, trimmed, and without the fields that were left empty. */
export function filledIn(values: FormData): Partial<Record<string, string>> {
  const texts = [...values].map(([name, value]): [string, string] => [
    name,
    typeof value === 'string' ? value.trim() : '',
  ]);
  return Object.fromEntries(texts.filter(([, text]) => text !== ''));
}
