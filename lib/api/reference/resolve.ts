import type { oas31 } from 'zod-openapi';

/** A schema or a reference to one. */
export type Schema = Omit<oas31.SchemaObject, `x-${string}`> & { $ref?: string };

/** `Check` for `#/components/schemas/Check`. */
export function nameOf(reference: string): string {
  return reference.slice(reference.lastIndexOf('/') + 1);
}

/** The component that a reference stands for, or the thing itself where it is written out. */
export function resolve<Component extends object>(
  document: oas31.OpenAPIObject,
  thing: Component | oas31.ReferenceObject,
): Component {
  if (!('$ref' in thing) || typeof thing.$ref !== 'string') return thing as Component;
  const [, , kind = '', name = ''] = thing.$ref.split('/');
  const components = document.components as Record<string, Record<string, Component>>;
  return components[kind]?.[name] as Component;
}

export function alternativesOf(schema: Schema): Schema[] {
  return schema.oneOf ?? schema.anyOf ?? [];
}
