const SLOTS = Symbol.for('positive-pay.process-wide');

const holder = globalThis as { [SLOTS]?: Map<string, unknown> };

/** One value for the whole process. A module variable is not enough: the web build loads several copies. */
export function processWide<Value>(name: string, create: () => Value): Value {
  const slots = (holder[SLOTS] ??= new Map());
  if (!slots.has(name)) slots.set(name, create());
  return slots.get(name) as Value;
}

/** For tests that share a process: each value is made afresh when it is next asked for. */
export function forgetProcessWide(): void {
  holder[SLOTS]?.clear();
}
