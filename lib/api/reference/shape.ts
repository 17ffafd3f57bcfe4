import { formatCount } from '@/lib/core/text';
import { alternativesOf, nameOf, type Schema } from './resolve';

/** A JSON schema, as a person would want it told. */
export interface Shape {
  /** In words: "list of", "integer", "date". */
  type: string;
  /** A named object, which follows `type` and has a page of its own. */
  object?: string;
  nullable: boolean;
  description?: string;
  /** The only values that it can take. */
  values: string[];
  limits: string[];
  fields: Field[];
  alternatives: Shape[];
}

export interface Field extends Shape {
  name: string;
  required: boolean;
}

const FORMATS: Partial<Record<string, string>> = { date: 'date', 'date-time': 'instant', binary: 'bytes' };

function range(least: number | undefined, most: number | undefined, unit = ''): string[] {
  if (most === undefined) return least ? [`At least ${formatCount(least)}${unit}.`] : [];
  return [`${least === undefined ? 'At most' : `${formatCount(least)} to`} ${formatCount(most)}${unit}.`];
}

function limitsOf(schema: Schema): string[] {
  return [
    ...range(schema.minimum, schema.maximum),
    ...(schema.maxLength ? range(schema.minLength, schema.maxLength, ' characters') : []),
    ...(schema.maxItems ? range(schema.minItems, schema.maxItems, ' items') : []),
    // One that only bars control characters would be noise on every name.
    ...(schema.pattern && !schema.pattern.includes('\\p{') ? [`Matches \`${schema.pattern}\`.`] : []),
    ...(schema.default === undefined ? [] : [`By default \`${JSON.stringify(schema.default)}\`.`]),
  ];
}

function valuesOf(schema: Schema): string[] {
  const values: unknown[] = schema.const === undefined ? (schema.enum ?? []) : [schema.const];
  return values.map((value) =>
    typeof value === 'string' && /\w/.test(value) ? value : JSON.stringify(value),
  );
}

/** `outer` is the list, the map or the union around `inner`, and has the last word on what it means. */
function wrap(outer: Shape, inner: Shape, words?: string): Shape {
  return {
    ...inner,
    type: [words, inner.type].filter(Boolean).join(' '),
    nullable: outer.nullable,
    description: outer.description ?? inner.description,
    limits: [...outer.limits, ...inner.limits],
  };
}

export function shapeOf(schema: Schema): Shape {
  const options = alternativesOf(schema);
  const types = [schema.type ?? []].flat();
  const shape: Shape = {
    type: FORMATS[schema.format ?? ''] ?? (types.filter((type) => type !== 'null').join(' or ') || 'any'),
    nullable: types.includes('null') || options.some(({ type }) => type === 'null'),
    description: schema.description,
    values: valuesOf(schema),
    limits: limitsOf(schema),
    fields: Object.entries(schema.properties ?? {}).map(([name, field]) => ({
      ...shapeOf(field),
      name,
      required: schema.required?.includes(name) ?? false,
    })),
    alternatives: [],
  };
  if (schema.$ref) return { ...shape, type: '', object: nameOf(schema.$ref) };
  if (schema.items) return wrap(shape, shapeOf(schema.items), 'list of');
  if (typeof schema.additionalProperties === 'object' && shape.fields.length === 0) {
    const keys = (schema.propertyNames ? valuesOf(schema.propertyNames) : []).map((key) => `\`${key}\``);
    if (keys.length > 0) shape.limits.push(`Its keys are ${keys.join(', ')}.`);
    return wrap(shape, shapeOf(schema.additionalProperties), 'map of');
  }
  const [first, ...others] = options.filter(({ type }) => type !== 'null').map(shapeOf);
  if (!first) return shape;
  return others.length === 0
    ? wrap(shape, first)
    : { ...shape, type: 'one of these', alternatives: [first, ...others] };
}
