import { z } from 'zod';
import { textSchema } from '@/lib/core/inputs';
import { LIMITS } from '@/lib/core/limits';
import { formatCount } from '@/lib/core/text';
import { AMOUNT_FORMATS, DATE_FORMATS, type ExtractField, FIELD_LABELS } from './fields';

const WIDTH = `Give a width from 1 to ${formatCount(LIMITS.extractColumnCharacters)}.`;

const columnSchema = z.strictObject({
  field: z.enum(Object.keys(FIELD_LABELS) as ExtractField[], 'Choose a field.'),
  heading: textSchema(LIMITS.nameCharacters).optional().describe("By default, the field's name."),
  text: textSchema(LIMITS.nameCharacters)
    .optional()
    .describe('What a constant holds. With none, it is filler.'),
  width: z.int(WIDTH).min(1, WIDTH).max(LIMITS.extractColumnCharacters, WIDTH).optional(),
  padding: z.enum(['spaces_after', 'spaces_before', 'zeros']).default('spaces_after'),
});
export type ExtractColumn = z.infer<typeof columnSchema>;

const shapeSchema = z.strictObject({
  version: z.literal(1).default(1),
  fileType: z.enum(['delimited', 'fixed']),
  delimiter: z.enum([',', '\t', '|', ';'], 'Choose a comma, a tab, a bar or a semicolon.').default(','),
  quoteAll: z.boolean().default(false),
  headings: z.boolean().default(false),
  lineEnd: z.enum(['crlf', 'lf']).default('crlf'),
  dateFormat: z.enum(DATE_FORMATS).default('YYYY-MM-DD'),
  amountFormat: z.enum(Object.keys(AMOUNT_FORMATS) as (keyof typeof AMOUNT_FORMATS)[]).default('decimal'),
  columns: z
    .array(columnSchema)
    .max(LIMITS.extractColumns, `Use at most ${LIMITS.extractColumns} columns.`)
    .refine(
      (columns) => columns.some(({ field }) => field !== 'constant'),
      'Add a column that holds a field of the item.',
    ),
});
export type ExtractDefinition = z.infer<typeof shapeSchema>;

export function headingOf({ field, heading }: ExtractColumn): string {
  return heading ?? FIELD_LABELS[field];
}

/** What would make every extract fail is refused when the layout is saved. */
function findFault(
  column: ExtractColumn,
  { fileType, headings, dateFormat }: ExtractDefinition,
): [keyof ExtractColumn, string] | null {
  const { field, text, width } = column;
  if (text !== undefined && field !== 'constant')
    return ['text', 'Only a column of fixed text has text of its own.'];
  if (width === undefined)
    return fileType === 'fixed' ? ['width', 'A fixed-width column needs a width.'] : null;
  if (text !== undefined && text.length > width)
    return ['width', `The text needs a width of ${text.length}.`];
  if (field.endsWith('Date') && dateFormat.length > width)
    return ['width', `A date needs a width of ${dateFormat.length}.`];
  if (fileType === 'fixed' && headings && headingOf(column).length > width)
    return ['heading', 'Shorten this heading to fit the width.'];
  return null;
}

export const extractDefinitionSchema = shapeSchema.superRefine((definition, context) => {
  for (const [index, column] of definition.columns.entries()) {
    const fault = findFault(column, definition);
    if (fault) context.addIssue({ code: 'custom', path: ['columns', index, fault[0]], message: fault[1] });
  }
});

export const STANDARD_EXTRACT: ExtractDefinition = extractDefinitionSchema.parse({
  fileType: 'delimited',
  headings: true,
  columns: ['account', 'serial', 'amount', 'postedDate', 'issueDate', 'payee', 'reference'].map((field) => ({
    field,
  })),
});
