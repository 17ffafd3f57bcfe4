import { invalid } from '@/lib/core/errors';
import type { ExportChoice, ExportFormat, ExportOption, ExportRequest } from './export-format';

export async function choicesOf({ choices }: ExportOption, clientId: string | null): Promise<ExportChoice[]> {
  if (typeof choices !== 'function') return [...choices];
  return clientId === null ? [] : [...(await choices(clientId))];
}

/** Checks what was asked for against the choices, and fills in the defaults. */
export async function chooseOptions(
  format: ExportFormat,
  clientId: string,
  asked: ExportRequest['options'],
): Promise<ExportRequest['options']> {
  const chosen: Partial<Record<string, string>> = {};
  for (const option of format.options ?? []) {
    const values = (await choicesOf(option, clientId)).map(({ value }) => value);
    const value = asked[option.name] ?? values[0];
    if (value !== undefined && !values.includes(value)) {
      const advice =
        values.length > 0 ? `Choose one of: ${values.join(', ')}.` : 'There is none to choose yet.';
      throw invalid(option.name, `That ${option.label.toLowerCase()} is not offered. ${advice}`);
    }
    chosen[option.name] = value;
  }
  return chosen;
}
