import { type Mapping, mappingSchema } from '@/lib/formats/issue-file/mapping';
import type { Location, Structure } from '@/lib/formats/table/structure';
import type { Question } from './detection';
import type { Doubt, Patch } from './finding';

/** Null when the result would not be a valid mapping. */
export function applyPatch(base: Structure | Mapping, patch: Patch): Mapping | null {
  const merged = Object.entries<Location | undefined>({
    ...('fields' in base ? base.fields : {}),
    ...patch.fields,
  });
  const fields = Object.fromEntries(merged.filter(([, at]) => at !== undefined));
  return mappingSchema.safeParse({ ...base, ...patch, fields }).data ?? null;
}

function isSame(one: unknown, other: unknown): boolean {
  return JSON.stringify(one) === JSON.stringify(other);
}

/** Every choice sets the same keys, so that a person can go back and forth between them. */
export function toChoices(readings: readonly { label: string; mapping: Mapping }[]): Question['choices'] {
  const proposed: Record<string, unknown> = readings[0]?.mapping ?? {};
  const differs = (key: string): boolean =>
    readings.some(({ mapping }) => !isSame((mapping as Record<string, unknown>)[key], proposed[key]));
  const keys = Object.keys(proposed).filter(differs);
  if (keys.length === 0) return [];
  return readings.map(({ label, mapping }) => ({
    label,
    changes: Object.fromEntries(Object.entries(mapping).filter(([key]) => keys.includes(key))),
  }));
}

export function toQuestions(doubts: readonly Doubt[], mapping: Mapping): Question[] {
  const distinct = doubts.filter(({ id }, index) => doubts.findIndex((doubt) => doubt.id === id) === index);
  return distinct.map(({ id, text, proposed = 'As shown', others = [] }) => {
    const rivals = others.flatMap(({ label, patch }) => {
      const rival = applyPatch(mapping, patch);
      return rival ? [{ label, mapping: rival }] : [];
    });
    return { id, text, choices: toChoices([{ label: proposed, mapping }, ...rivals]) };
  });
}
