const SLOTS = Symbol.for('positive-pay.process-wide');

/** By name. A module variable is not enough: the web build loads several copies of a module. */
export const processWideValues = ((globalThis as { [SLOTS]?: Map<string, unknown> })[SLOTS] ??= new Map<
  string,
  unknown
>());

/** One value for the whole process. */
export function processWide<Value>(name: string, create: () => Value): Value {
  if (!processWideValues.has(name)) processWideValues.set(name, create());
  return processWideValues.get(name) as Value;
}
