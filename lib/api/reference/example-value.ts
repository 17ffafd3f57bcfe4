import type { oas31 } from 'zod-openapi';
import { alternativesOf, resolve, type Schema } from './resolve';

/** By a field's name. The first that fits wins. */
const TEXTS: readonly [RegExp, string][] = [
  [/^(account|number)$/, '4100200300'],
  [/^serial$/, '1001'],
  [/^email$/, 'pat@example.com'],
  [/^url$/, 'https://example.com/hooks'],
  [/^password$/, 'A_NEW_PASSWORD'],
  [/^code$/, '123456'],
  [/^companyId$/, '1234567890'],
  [/^time$|Time$/, '16:00'],
  [/^(name|nickname)$/, 'Payables'],
];

const FORMATS: Partial<Record<string, string>> = { date: '2026-12-01', 'date-time': '2026-12-01T18:00:00Z' };

function textFor(name: string, { format = '' }: Schema): string {
  const placeholder = name.replace(/(?<=[a-z])(?=[A-Z])/g, '_').toUpperCase();
  return FORMATS[format] ?? TEXTS.find(([pattern]) => pattern.test(name))?.[1] ?? placeholder;
}

/** The least that a schema accepts. Where no field is required, it shows the first. */
export function exampleValue(document: oas31.OpenAPIObject, given: Schema, name = ''): unknown {
  const schema = resolve<Schema>(document, given);
  const [alternative] = alternativesOf(schema);
  if (alternative) return exampleValue(document, alternative, name);
  if (schema.const !== undefined) return schema.const;
  if (schema.enum) return schema.enum[0];
  if (schema.items) return [exampleValue(document, schema.items, name.replace(/s$/, ''))];
  if (schema.type === 'boolean') return true;
  if (schema.type === 'integer') return name.endsWith('Cents') ? 125_000 : Math.max(schema.minimum ?? 1, 1);
  if (schema.type !== 'object') return textFor(name, schema);

  const fields = Object.entries(schema.properties ?? {});
  const shown = fields.filter(([field], index) => schema.required?.includes(field) ?? index === 0);
  return Object.fromEntries(shown.map(([field, inner]) => [field, exampleValue(document, inner, field)]));
}
