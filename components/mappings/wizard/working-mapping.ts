import type { FieldErrors } from '@/lib/core/errors';
import { fieldErrors } from '@/lib/core/inputs';
import {
  type FieldName,
  type Mapping,
  type MappingInput,
  mappingSchema,
} from '@/lib/formats/issue-file/mapping';
import type { FileTotals } from '@/lib/formats/issue-file/mapping-shape';
import { ROW_TYPES } from '@/lib/formats/issue-file/record';
import type { Condition, Location } from '@/lib/formats/table/structure';

type Of<Type> = Extract<Mapping, { fileType: Type }>;

export interface WorkingTotals extends Pick<FileTotals, 'includeVoids' | 'amountFormat' | 'zeroMeansAbsent'> {
  source: Mapping['totals']['source'];
  when: Condition[];
  count?: Location;
  amount?: Location;
}

/** A mapping while it is edited: it may be unfinished, and it keeps the options of every file type. */
export interface WorkingMapping
  extends
    Omit<Of<'delimited'>, 'fileType' | 'fields' | 'detailWhen' | 'skipWhen' | 'voidWhen' | 'totals'>,
    Pick<Of<'fixed'>, 'recordLengths'>,
    Pick<Of<'excel'>, 'sheet'> {
  fileType: Mapping['fileType'];
  fields: Partial<Record<FieldName, Location>>;
  detailWhen: Condition[];
  skipWhen: Condition[];
  voidWhen: Condition[];
  totals: WorkingTotals;
}

const NO_TOTALS: WorkingTotals = {
  source: 'none',
  includeVoids: true,
  amountFormat: null,
  zeroMeansAbsent: false,
  when: [],
};

const NOTHING_PLACED = {
  fields: {},
  detailWhen: [],
  skipWhen: [],
  voidWhen: [],
  typeCodes: {},
  actionCodes: {},
  totals: NO_TOTALS,
};

export const BLANK_MAPPING: WorkingMapping = {
  ...(mappingSchema.parse({
    fileType: 'delimited',
    fields: { serial: { column: 1 }, amount: { column: 2 } },
  }) as Of<'delimited'>),
  ...NOTHING_PLACED,
  recordLengths: [],
  sheet: null,
};

/** Lays a saved mapping, or the answer to a question, over what there is. */
export function withChanges(mapping: WorkingMapping, changes: Partial<MappingInput>): WorkingMapping {
  const totals = changes.totals ? { ...NO_TOTALS, ...changes.totals } : mapping.totals;
  return { ...mapping, ...changes, totals };
}

/** Columns mean nothing in a fixed-width file, nor positions in any other. */
export function withFileType(mapping: WorkingMapping, fileType: Mapping['fileType']): WorkingMapping {
  const sameKindOfPlace = (fileType === 'fixed') === (mapping.fileType === 'fixed');
  return { ...mapping, ...(sameKindOfPlace ? {} : NOTHING_PLACED), fileType };
}

/** Applies `move` to every location in the mapping. */
export function withLocations(mapping: WorkingMapping, move: (at: Location) => Location): WorkingMapping {
  const moveAll = (conditions: Condition[]): Condition[] =>
    conditions.map((condition) => ({ ...condition, at: move(condition.at) }));
  const { fields, totals } = mapping;
  return {
    ...mapping,
    fields: Object.fromEntries(Object.entries(fields).map(([name, at]) => [name, move(at)])),
    detailWhen: moveAll(mapping.detailWhen),
    skipWhen: moveAll(mapping.skipWhen),
    voidWhen: moveAll(mapping.voidWhen),
    totals: {
      ...totals,
      when: moveAll(totals.when),
      count: totals.count && move(totals.count),
      amount: totals.amount && move(totals.amount),
    },
  };
}

export function withField(
  mapping: WorkingMapping,
  name: FieldName,
  at: Location | undefined,
): WorkingMapping {
  const others = Object.entries(mapping.fields).filter(([other]) => other !== name);
  return { ...mapping, fields: Object.fromEntries(at ? [...others, [name, at]] : others) };
}

function totalsOf({ source, includeVoids, ...inFile }: WorkingTotals): object {
  if (source === 'none') return { source };
  return source === 'upload' ? { source, includeVoids } : { source, includeVoids, ...inFile };
}

/** The JSON to save or preview: only the options that apply to this file type and these fields. */
export function toDefinition(mapping: WorkingMapping): object {
  const { encoding, delimiter, qualifier, columnCount, recordLengths, sheet, ...common } = mapping;
  const structure = {
    delimited: { encoding, delimiter, qualifier, columnCount },
    fixed: { encoding, recordLengths },
    excel: { sheet },
  }[mapping.fileType];
  const { type, action } = mapping.fields;
  return {
    ...common,
    ...structure,
    ...(type ? { defaultType: 'issue' } : { typeCodes: {} }),
    ...(action ? {} : { actionCodes: {} }),
    totals: totalsOf(mapping.totals),
  };
}

/** What stands between the mapping and being saved, by path, in a person's words. */
export function errorsOf(mapping: WorkingMapping): FieldErrors {
  const { error } = mappingSchema.safeParse(toDefinition(mapping), {
    error: ({ code, input, path }) => {
      if (path?.[0] === 'fields' && input === undefined) return 'Say where this is in the file.';
      return code === 'too_small' || code === 'too_big' || code === 'invalid_type'
        ? 'This is missing or out of range.'
        : undefined;
    },
  });
  return error ? fieldErrors(error) : {};
}

/**
 * Moves from one answer to another. A choice carries whole options, such as all the fields, as they were
 * detected, so only the parts in which the two differ are taken: other answers and edits stay.
 */
export function withAnswer(
  mapping: WorkingMapping,
  from: Partial<MappingInput>,
  to: Partial<MappingInput>,
): WorkingMapping {
  const [before, after] = [withChanges(mapping, from), withChanges(mapping, to)];
  const differs = (one: unknown, other: unknown): boolean => JSON.stringify(one) !== JSON.stringify(other);
  function merge<Parts extends object>(current: Parts, old: Parts, next: Parts): Parts {
    const keys = Object.keys({ ...current, ...old, ...next }) as (keyof Parts)[];
    const parts = keys.map((key) => [key, differs(old[key], next[key]) ? next[key] : current[key]]);
    return Object.fromEntries(parts.filter(([, part]) => part !== undefined)) as Parts;
  }
  function mergeCodes(): WorkingMapping['typeCodes'] {
    const lists = ROW_TYPES.map((type) => {
      const [current = [], old = [], next = []] = [mapping, before, after].map(
        ({ typeCodes }) => typeCodes[type],
      );
      const kept = current.filter((code) => next.includes(code) || !old.includes(code));
      return [type, [...new Set([...kept, ...next.filter((code) => !old.includes(code))])]] as const;
    });
    return Object.fromEntries(lists.filter(([, codes]) => codes.length > 0));
  }
  return {
    ...merge(mapping, before, after),
    fields: merge(mapping.fields, before.fields, after.fields),
    typeCodes: mergeCodes(),
  };
}
