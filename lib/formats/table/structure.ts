import { z } from 'zod';
import { LIMITS } from '@/lib/core/limits';

/** The part of a mapping that says how a file divides into rows and cells, whatever the rows mean. */

const position = z.int().min(1).max(LIMITS.rowCharacters);
const columnNumber = z.int().min(1).max(LIMITS.rowColumns);
const rowCount = z.int().min(0).max(LIMITS.headingRows);
const shortText = z
  .string()
  .max(LIMITS.nameCharacters)
  .regex(/^[^\p{Cc}\p{Cs}]*$/u, 'Leave out control characters.');

/** Compared without regard to case or surrounding spaces. The empty code stands for a blank. */
export const codesSchema = z.array(shortText).max(LIMITS.mappingCodes);

export const columnSchema = z
  .union([
    z.strictObject({ column: columnNumber }),
    z.strictObject({
      header: shortText.regex(/[\p{L}\p{N}]/u, 'A column name needs a letter or a digit.'),
      optional: z.boolean().optional(),
    }),
  ])
  .meta({ id: 'MappingColumn', description: 'A column, by its number from 1 or by its name.' });

export const spanSchema = z
  .strictObject({ start: position, end: position })
  .refine(({ start, end }) => start <= end, { path: ['end'], error: 'The end cannot be before the start.' })
  .meta({
    id: 'MappingSpan',
    description: "Both ends are included and count from 1, as in banks' own guides.",
  });

export type Column = z.output<typeof columnSchema>;
export type Span = z.output<typeof spanSchema>;
export type Location = Column | Span;

const TEXT_TESTS = ['equals', 'not_equals', 'starts_with', 'not_starts_with', 'contains'] as const;
const NUMBER_TESTS = ['is_number', 'is_zero'] as const;

export type Condition<At = Location> =
  | { at: At; test: (typeof TEXT_TESTS)[number]; values: string[] }
  | { at: At; test: (typeof NUMBER_TESTS)[number] };

export function conditionsSchema<At extends Location>(
  at: z.ZodType<At, At>,
): z.ZodDefault<z.ZodArray<z.ZodType<Condition<At>, Condition<At>>>> {
  const condition: z.ZodType<Condition<At>, Condition<At>> = z.discriminatedUnion('test', [
    z.strictObject({ at, test: z.enum(TEXT_TESTS), values: codesSchema.min(1) }),
    z.strictObject({ at, test: z.enum(NUMBER_TESTS) }),
  ]);
  return z.array(condition).max(LIMITS.mappingConditions).default([]);
}

const ENCODINGS = [
  'utf-8',
  'utf-16le',
  'utf-16be',
  'utf-32le',
  'utf-32be',
  'windows-1252',
  'macintosh',
  'cp850',
  'ebcdic',
] as const;
export type Encoding = (typeof ENCODINGS)[number];

const encoding = z.enum(['auto', ...ENCODINGS]).default('auto');

const rowOptions = {
  hasHeader: z.boolean().default(false),
  /** Counts physical lines, as problems do. */
  skipFirstRows: rowCount.default(0),
  /** Blank rows do not count, since nobody can see how many end a file. */
  skipLastRows: rowCount.default(0),
};

const columnSelectors = {
  detailWhen: conditionsSchema(columnSchema),
  skipWhen: conditionsSchema(columnSchema),
};

export const delimitedStructureSchema = z.strictObject({
  fileType: z.literal('delimited'),
  encoding,
  delimiter: z
    .string()
    .regex(/^(auto|\t|[^\p{L}\p{N}\p{C}])$/u, 'Use one character that is not a letter or a digit, or "auto".')
    .default('auto'),
  qualifier: z.enum(['"', "'"]).nullable().default('"'),
  /** The most columns that a row may have. When null, the header or else the first row decides. */
  columnCount: columnNumber.nullable().default(null),
  ...rowOptions,
  ...columnSelectors,
});

export const fixedStructureSchema = z.strictObject({
  fileType: z.literal('fixed'),
  encoding,
  /** Usually one. Needed to read blocks without line ends, and to notice a line that overflows. */
  recordLengths: z.array(position).max(LIMITS.mappingConditions).default([]),
  ...rowOptions,
  detailWhen: conditionsSchema(spanSchema),
  skipWhen: conditionsSchema(spanSchema),
});

export const excelStructureSchema = z.strictObject({
  fileType: z.literal('excel'),
  /** A name, or a place counted from 1. When null, the first visible sheet that fits. */
  sheet: z
    .union([shortText.min(1), z.int().min(1)])
    .nullable()
    .default(null),
  ...rowOptions,
  ...columnSelectors,
});

export type DelimitedStructure = z.output<typeof delimitedStructureSchema>;
export type FixedStructure = z.output<typeof fixedStructureSchema>;
export type ExcelStructure = z.output<typeof excelStructureSchema>;
export type Structure = DelimitedStructure | FixedStructure | ExcelStructure;

export function normalizeCode(code: string): string {
  return code.trim().toUpperCase();
}
